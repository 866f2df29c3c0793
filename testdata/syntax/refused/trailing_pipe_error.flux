import "array"
array.from(rows: [{_value: 2}])
    |>
