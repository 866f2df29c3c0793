import "array"
rec = {k: 1}
rec.k = 2
array.from(rows: [{a: rec.k}])
