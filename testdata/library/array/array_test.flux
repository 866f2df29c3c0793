import "array"
import "internal/debug"
import "testing"

testcase from_makes_one_ungrouped_table {
    array.from(rows: [{a: 1, b: "x"}, {b: "y", a: 2}])
}

testcase from_holds_every_column_type {
    array.from(rows: [{b: true, i: -1, u: uint(v: 1), f: 0.5, s: "x", t: 2024-05-06T08:00:00Z}])
}

testcase from_takes_piped_rows {
    [{a: 1}] |> array.from()
}

testcase from_keeps_typed_nulls {
    array.from(rows: [{a: debug.null(type: "int"), b: 1}, {a: 2, b: 2}])
}

@error("runtime", /rows must be/)
testcase from_refuses_no_rows {
    array.from(rows: [])
}

@error("runtime", /cannot represent the type duration as column data/)
testcase from_refuses_a_duration {
    array.from(rows: [{wait: 1h}])
}

@error("type", /string/)
testcase from_refuses_unlike_rows {
    array.from(rows: [{a: 1}, {a: "x"}])
}

testcase concat_appends {
    testing.assertEqualValues(got: display(v: [1] |> array.concat(v: [2, 3])), want: "[1, 2, 3]")
}

testcase concat_with_an_empty_array {
    testing.assertEqualValues(got: display(v: array.concat(arr: [], v: ["a"])), want: "[a]")
}

@error("type", /string/)
testcase concat_refuses_another_type {
    array.concat(arr: [1], v: ["a"])
}

testcase map_may_change_the_type {
    testing.assertEqualValues(got: display(v: [1, 2] |> array.map(fn: (x) => "n${x}")), want: "[n1, n2]")
}

testcase map_of_an_empty_array {
    testing.assertEqualValues(got: length(arr: array.map(arr: [], fn: (x) => x + 1)), want: 0)
}

testcase map_builds_rows {
    array.from(rows: [1, 2] |> array.map(fn: (x) => ({n: x, square: x * x})))
}

@error("runtime", /cannot divide by zero/)
testcase map_reports_an_error {
    quotients = [1, 0] |> array.map(fn: (x) => 1 / x)
}

testcase filter_keeps_order {
    testing.assertEqualValues(got: display(v: [5, 2, 7] |> array.filter(fn: (x) => x > 2)), want: "[5, 7]")
}

testcase filter_may_leave_nothing {
    testing.assertEqualValues(got: length(arr: array.filter(arr: [1], fn: (x) => x > 2)), want: 0)
}

@error("type", /x/)
testcase filter_refuses_another_parameter_name {
    array.filter(arr: [1], fn: (v) => v > 2)
}
