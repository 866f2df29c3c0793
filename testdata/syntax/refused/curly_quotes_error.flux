import "array"
array.from(rows: [{a: “cpu”}])
