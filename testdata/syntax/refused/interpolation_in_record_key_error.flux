import "array"
n = "k"
array.from(rows: [{"${n}": 1}])
