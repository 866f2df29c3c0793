import "array"
array.from(rows: [{a: 1 + if true then 1 else 2}])
