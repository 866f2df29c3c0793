import "array"
testcase sums {
    array.from(rows: [{inner: 1}]) |> yield(name: "inner")
}
array.from(rows: [{outer: 2}])
