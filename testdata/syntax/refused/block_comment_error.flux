import "array"
/* the count */
n = 1
array.from(rows: [{n}])
