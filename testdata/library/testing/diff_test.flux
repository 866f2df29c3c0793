import "array"
import "csv"
import "testing"

values = (list) => array.from(rows: list |> array.map(fn: (x) => ({v: x})))
tanks = () => array.from(rows: [{tank: "a", v: 1}, {tank: "a", v: 2}, {tank: "b", v: 3}]) |> group(columns: ["tank"])

testcase equal_tables_pass {
    testing.diff(want: tanks(), got: tanks())
}

testcase got_may_be_piped {
    values(list: [1, 2]) |> testing.diff(want: values(list: [1, 2]))
}

testcase order_of_tables_does_not_count {
    testing.diff(want: tanks(), got: array.from(rows: [{tank: "b", v: 3}, {tank: "a", v: 1}, {tank: "a", v: 2}]) |> group(columns: ["tank"]))
}

testcase order_of_columns_does_not_count {
    testing.diff(want: array.from(rows: [{a: 1, b: 2}]), got: array.from(rows: [{b: 2, a: 1}]))
}

testcase floats_agree_within_a_millionth {
    testing.diff(want: values(list: [1.0]), got: values(list: [1.0000005]))
}

testcase nan_equals_nan {
    testing.diff(want: values(list: [float(v: "NaN")]), got: values(list: [float(v: "NaN")]))
}

testcase infinity_equals_itself {
    testing.diff(want: values(list: [float(v: "+Inf")]), got: values(list: [float(v: "+Inf")]))
}

testcase empty_table_equals_an_absent_one {
    testing.diff(want: tanks() |> filter(fn: (r) => r.v < 3), got: tanks() |> filter(fn: (r) => r.v < 3, onEmpty: "keep"))
}

testcase absent_column_equals_nulls {
    testing.diff(want: csv.from(csv: "a,b\nx,\n", mode: "raw"), got: csv.from(csv: "a\nx\n", mode: "raw"))
}

testcase takes_epsilon_verbose_and_nans_equal {
    testing.diff(want: values(list: [1.0]), got: values(list: [1.0]), epsilon: 0.1, verbose: true, nansEqual: true)
}

@error("type", /string/)
testcase streams_must_have_one_type {
    testing.diff(want: values(list: [1]), got: values(list: ["1"]))
}

@error("runtime", /cannot divide by zero/)
testcase error_in_got_is_the_testcases_error {
    testing.diff(want: values(list: [1]), got: values(list: [1]) |> map(fn: (r) => ({v: r.v / 0})))
}
