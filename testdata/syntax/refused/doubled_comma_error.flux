import "array"
array.from(rows: [{a: 1,, b: 2}])
