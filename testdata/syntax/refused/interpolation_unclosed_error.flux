import "array"
n = 1
array.from(rows: [{a: "x${n y"}])
