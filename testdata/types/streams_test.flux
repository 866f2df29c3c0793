// What the type checker knows of a stream's rows.
//
// Specification: Stream types
import "array"

@error("type", /expected bool but found int/)
testcase filter_callback_returning_non_bool {
    array.from(rows: [{n: 1}])
        |> filter(fn: (r) => r.n)
}

@error("runtime", /map function must return an object, got int/)
testcase map_callback_returning_scalar {
    array.from(rows: [{n: 1}])
        |> map(fn: (r) => r.n + 1)
}

@error("type", /expected int but found float/)
testcase reduce_identity_type_mismatch {
    array.from(rows: [{n: 1.5}])
        |> reduce(identity: {total: 0}, fn: (r, accumulator) => ({total: accumulator.total + r.n}))
}

@error("type", /record is missing label n/)
testcase stream_column_dropped_by_map {
    array.from(rows: [{n: 1}])
        |> map(fn: (r) => ({m: r.n}))
        |> filter(fn: (r) => r.n > 0)
}

testcase stream_row_type_forgotten_after_rename {
    array.from(rows: [{n: 1}])
        |> rename(columns: {n: "m"})
        |> filter(fn: (r) => r.m == 1 and not exists r.n)
}

@error("type", /record is missing label n/)
testcase union_of_different_row_types {
    union(tables: [array.from(rows: [{n: 1}]), array.from(rows: [{m: 1}])])
}

@error("type", /expected \[A\] \(array\) but found stream\[\{n/)
testcase stream_indexed_like_array {
    t = array.from(rows: [{n: 1}])
    array.from(rows: [{a: t[0].n}])
}

@error("type", /expected \{B with _value/)
testcase stream_used_as_scalar {
    total = array.from(rows: [{_value: 1}]) |> sum()
    array.from(rows: [{a: total._value}])
}

@error("type", /found unexpected label n/)
testcase map_overwritten_column_breaks_union {
    t = array.from(rows: [{n: 1}])
    union(tables: [t, t |> map(fn: (r) => ({r with n: 2}))]) |> sort(columns: ["n"])
}

@error("type", /record is missing label gone/)
testcase extracted_record_keeps_closed_row_type {
    rec = array.from(rows: [{n: 1}]) |> findRecord(fn: (key) => true, idx: 0)
    array.from(rows: [{a: exists rec.gone}])
}

@error("type", /expected string but found int/)
testcase known_column_has_its_type {
    array.from(rows: [{n: 1}]) |> map(fn: (r) => ({v: r.n + "s"}))
}

@error("type", /record is missing label other/)
testcase unknown_column_of_closed_rows {
    array.from(rows: [{n: 1}]) |> filter(fn: (r) => r.other == 1)
}

testcase column_added_by_map_is_known {
    array.from(rows: [{n: 1}]) |> map(fn: (r) => ({r with s: "a"})) |> filter(fn: (r) => r.s == "a")
}

@error("type", /expected stream\[A\] but found \[\{n/)
testcase array_is_not_a_stream {
    [{n: 1}] |> limit(n: 1)
}

@error("type", /expected \[A\] \(array\) but found stream\[\{n/)
testcase stream_is_not_an_array {
    got = length(arr: array.from(rows: [{n: 1}]))
}

testcase function_of_streams_is_polymorphic {
    one = (tables=<-) => tables |> limit(n: 1)
    array.from(rows: [{n: 1}, {n: 2}]) |> one() |> yield(name: "ints")
    array.from(rows: [{s: "a"}, {s: "b"}]) |> one() |> yield(name: "strings")
}
