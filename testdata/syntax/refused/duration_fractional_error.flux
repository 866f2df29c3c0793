import "array"
array.from(rows: [{a: display(v: 1.5h)}])
