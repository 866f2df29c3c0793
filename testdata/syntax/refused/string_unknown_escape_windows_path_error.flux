import "array"
array.from(rows: [{a: "C:\data\logs"}])
