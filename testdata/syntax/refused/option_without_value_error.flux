import "array"
option retries
array.from(rows: [{a: 1}])
