import "array"
array.from(rows: [{a: display(v: 9223372036854775808ns)}])
