import "array"
array.from(rows: [{n: 2}])
    |> limit(1)
