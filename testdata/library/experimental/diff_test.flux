import "array"
import "experimental"
import "testing"

values = (list) => array.from(rows: list |> array.map(fn: (x) => ({v: x})))
tanks = () => array.from(rows: [{tank: "a", v: 1}, {tank: "a", v: 2}, {tank: "b", v: 3}]) |> group(columns: ["tank"])

testcase equal_streams_give_no_table {
    experimental.diff(want: tanks(), got: tanks()) |> testing.assertEmpty()
}

testcase changed_row_is_removed_then_added {
    experimental.diff(want: values(list: [1, 2, 3]), got: values(list: [1, 9, 3]))
}

testcase inserted_row_is_one_line {
    experimental.diff(want: values(list: [1, 3]), got: values(list: [1, 2, 3]))
}

testcase removed_row_is_one_line {
    experimental.diff(want: values(list: [1, 2, 3]), got: values(list: [2, 3]))
}

testcase all_removals_of_a_run_come_first {
    experimental.diff(want: values(list: [1, 2]), got: values(list: [3, 4]))
}

testcase order_of_rows_counts {
    experimental.diff(want: values(list: [1, 2]), got: values(list: [2, 1]))
}

testcase repeated_row_matches_its_last_copy {
    experimental.diff(want: values(list: [1]), got: values(list: [1, 1]))
}

testcase got_may_be_piped {
    values(list: ["a"]) |> experimental.diff(want: values(list: ["b"]))
}

testcase only_tables_that_differ_are_given {
    experimental.diff(want: tanks(), got: tanks() |> filter(fn: (r) => r.v != 2))
}

testcase table_on_one_side_is_listed_whole {
    experimental.diff(want: tanks() |> filter(fn: (r) => r.tank == "b"), got: tanks())
}

testcase other_group_key_is_another_table {
    experimental.diff(want: tanks() |> filter(fn: (r) => r.v == 3), got: array.from(rows: [{tank: "b", v: 3}]))
}

testcase near_floats_match_and_show_want {
    experimental.diff(want: values(list: [1.0, 2.0]), got: values(list: [1.0000005, 2.00001]))
}

testcase nan_matches_any_float {
    experimental.diff(want: values(list: [0.75, 1.0]), got: values(list: [float(v: "NaN"), 2.0]))
}

testcase absent_column_is_null {
    experimental.diff(want: tanks() |> group() |> limit(n: 1), got: tanks() |> group() |> limit(n: 1) |> drop(fn: (column) => column == "tank"))
}

@error("runtime", /column "v" has different types int != float/)
testcase column_of_two_types_is_refused {
    experimental.diff(want: tanks(), got: tanks() |> map(fn: (r) => ({r with v: float(v: r.v)})) |> drop(fn: (column) => false))
}

@error("runtime", /group key cannot contain _diff column/)
testcase key_named_diff_is_refused {
    marked = array.from(rows: [{_diff: "x", v: 1}]) |> group(columns: ["_diff"])

    experimental.diff(want: marked, got: marked)
}
