import "array"
n = 1 # the count
array.from(rows: [{n}])
