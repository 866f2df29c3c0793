import "array"
array.from(rows: [{n: 2}])
    |> filter(fn: (r) => r.n > 1 AND r.n < 3)
