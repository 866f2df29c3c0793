import "array"
import "testing"

tanks = () => array.from(rows: [{tank: "a", v: 1}, {tank: "a", v: 2}, {tank: "b", v: 3}]) |> group(columns: ["tank"])

testcase passes_with_no_tables {
    tanks() |> filter(fn: (r) => r.v > 9) |> testing.assertEmpty()
}

testcase passes_with_empty_tables {
    tanks() |> filter(fn: (r) => r.v > 9, onEmpty: "keep") |> testing.assertEmpty()
}

testcase takes_tables_by_name {
    testing.assertEmpty(tables: tanks() |> limit(n: 0))
}
