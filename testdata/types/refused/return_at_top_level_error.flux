import "array"
array.from(rows: [{a: 1}])
return 1
