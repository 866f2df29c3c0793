import "array"
option tasks.lastSuccessTime = 2020-01-01
array.from(rows: [{a: 1}])
