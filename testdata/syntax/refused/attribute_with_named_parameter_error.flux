import "array"
@limits(max: 3)
n = 1
array.from(rows: [{n}])
