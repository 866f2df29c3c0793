import "array"
f = (n) -> n + 1
array.from(rows: [{a: f(n: 1)}])
