import "array"
array.from(rows: [{a: display(v: 5μs)}])
