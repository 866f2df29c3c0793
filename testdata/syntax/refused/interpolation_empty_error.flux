import "array"
array.from(rows: [{a: "x${}y"}])
