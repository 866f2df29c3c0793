// Records, columns, tables and their group keys.
//
// Specification: Record
// Specification: Column
// Specification: Table
// Specification: Stream of tables
// Specification: Transformations
// Specification: CSV
// Specification: Multiple tables
// Specification: Annotations
import "array"
import "internal/debug"

readings = array.from(rows: [{host: "a", n: 1}, {host: "b", n: 2}, {host: "a", n: 3}])

testcase a_column_of_each_type {
    array.from(rows: [{b: true, i: -1, u: uint(v: 1), f: 0.5, s: "a", t: 2021-01-01}])
}

testcase rows_keep_their_order {
    readings
}

testcase each_key_has_a_table {
    readings |> group(columns: ["host"])
}

testcase a_step_sees_one_table_at_a_time {
    readings |> group(columns: ["host"]) |> sum(column: "n")
}

testcase a_step_leaves_its_input_alone {
    readings |> map(fn: (r) => ({r with n: r.n * 10})) |> yield(name: "changed")
    readings |> yield(name: "original")
}

testcase changing_a_key_column_regroups {
    readings |> group(columns: ["host"]) |> map(fn: (r) => ({r with host: "all"})) |> sort(columns: ["n"])
}

testcase an_empty_table_keeps_its_key {
    readings |> group(columns: ["host"]) |> filter(fn: (r) => r.n == 2, onEmpty: "keep")
}

testcase null_is_a_key_of_its_own {
    array.from(rows: [{k: 1, n: 1}, {k: debug.null(type: "int"), n: 2}]) |> group(columns: ["k"])
}

testcase tables_of_one_stream_may_differ_in_columns {
    readings |> group(columns: ["host"]) |> map(fn: (r) => ({r with name: "n${r.n}"})) |> pivot(rowKey: ["host"], columnKey: ["name"], valueColumn: "n")
}

testcase cells_with_commas_and_quotes_survive {
    array.from(rows: [{s: "a,b"}, {s: "say \"x\""}, {s: " padded "}, {s: "two\nlines"}])
}

testcase extreme_numbers_survive {
    array.from(rows: [{i: 9223372036854775807, u: uint(v: -1), f: float(v: "NaN"), g: float(v: "-Inf")}])
}
