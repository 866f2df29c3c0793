import "array"
array.from(rows: [{exists: true}])
