import "array"
array.from(rows: [{a: 2021-07-04T09:08:07.Z}])
