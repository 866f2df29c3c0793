import "array"
array.from(rows: [{a: true ? 1 : 2}])
