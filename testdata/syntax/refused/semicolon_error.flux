import "array"
n = 1;
array.from(rows: [{n}])
