import "array"
array.from(rows: [{a: if true then 1}])
