import "array"
array.from(rows: [{a: 08}])
