import "array"
array.from(rows: [{a: 2023-02-29}])
