import "array"
n٣ = 4
array.from(rows: [{a: 1}])
