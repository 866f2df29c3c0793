import "array"
array.from(rows: [{a: "caf\u00e9"}])
