import "array"
array.from(rows: [{a: 0x1F}])
