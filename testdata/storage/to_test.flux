import "array"
import "fluxtest"

option now = () => 2024-03-10T12:00:00Z

fluxtest.bucket(name: "hosts", file: "data/hosts.lp")
fluxtest.bucket(name: "out")

user = from(bucket: "hosts") |> range(start: -1h) |> filter(fn: (r) => r._field == "user")
web2 = user |> filter(fn: (r) => r.host == "web2")
point = {_time: 2024-03-10T11:00:00Z, _measurement: "m", _field: "f"}

testcase writes_rows_and_passes_them_on {
    web2 |> to(bucket: "out") |> yield()
}

testcase skips_null_values_but_passes_their_rows_on {
    web2 |> aggregateWindow(every: 20m, fn: mean) |> to(bucket: "out") |> yield()
}

testcase skips_values_that_are_not_finite {
    array.from(rows: [{point with _field: "nan", _value: 0.0 / 0.0}, {point with _field: "inf", _value: 1.0 / 0.0}, {point with _field: "one", _value: 1.0}])
        |> to(bucket: "out")
        |> count()
}

testcase string_columns_become_tags_unless_empty {
    array.from(rows: [{point with _value: 1.5, zone: "a", blank: "", n: 7}]) |> to(bucket: "out") |> yield()
}

testcase tag_columns_choose_the_tags {
    user |> filter(fn: (r) => r.host != "web2") |> to(bucket: "out", tagColumns: ["dc", "rack"]) |> count()
}

testcase field_fn_makes_fields_of_the_columns_that_it_reads {
    array.from(rows: [{point with zone: "a", state: "up", load: 7}])
        |> to(bucket: "out", fieldFn: (r) => ({doubled: r.load * 2, status: r.state}))
        |> yield()
}

testcase field_fn_may_give_only_constants {
    array.from(rows: [point]) |> to(bucket: "out", fieldFn: (r) => ({seen: true})) |> yield()
}

testcase measurement_and_time_may_come_from_other_columns {
    array.from(rows: [{point with _value: 1, kind: "new", seen: 2024-03-10T11:10:00Z}])
        |> to(bucket: "out", measurementColumn: "kind", timeColumn: "seen")
        |> yield()
}

testcase last_row_of_one_point_wins {
    array.from(rows: [{point with _value: 1}, {point with _value: 3}, {point with _value: 2}])
        |> to(bucket: "out")
        |> yield()
}

testcase time_is_stored_as_an_int {
    array.from(rows: [{point with _value: 2024-03-10T11:10:00Z}]) |> to(bucket: "out") |> yield()
}

testcase writes_though_nothing_reads_it {
    unused = web2 |> to(bucket: "out")
    array.from(rows: [{done: true}]) |> yield(name: "other")
}

@error("runtime", /no time column detected/)
testcase refuses_rows_without_time {
    web2 |> mean() |> to(bucket: "out")
}

@error("runtime", /no column with label _measurement exists/)
testcase refuses_rows_without_measurement {
    web2 |> drop(columns: ["_measurement"]) |> to(bucket: "out")
}

@error("runtime", /table has no _field column/)
testcase refuses_pivoted_rows {
    web2 |> pivot(rowKey: ["_time"], columnKey: ["_field"], valueColumn: "_value") |> to(bucket: "out")
}

@error("runtime", /invalid type for tag column/)
testcase refuses_a_tag_that_is_no_string {
    array.from(rows: [{point with _value: 1.5, n: 7}]) |> to(bucket: "out", tagColumns: ["n"])
}

@error("runtime", /input tag "time" on measurement "m" is invalid/)
testcase refuses_a_tag_named_time {
    array.from(rows: [{point with _value: 1.5, time: "noon"}]) |> to(bucket: "out") |> yield()
}

@error("runtime", /input field "user" on measurement "cpu" is type integer, already exists as type float dropped=3/)
testcase refuses_to_change_the_type_of_a_field {
    web2 |> toInt() |> to(bucket: "hosts")
}

@error("runtime", /could not find bucket/)
testcase refuses_an_unknown_bucket_even_with_no_rows {
    user |> filter(fn: (r) => r.host == "ghost") |> to(bucket: "nowhere")
}

testcase an_unnamed_write_is_numbered_by_the_steps_before_it {
    web2 |> aggregateWindow(every: 30m, fn: max) |> to(bucket: "out")
}

testcase an_unnamed_wide_write_has_a_name_of_its_own {
    web2 |> pivot(rowKey: ["_time"], columnKey: ["_field"], valueColumn: "_value") |> wideTo(bucket: "out")
}

testcase a_write_in_a_callback_runs_only_if_it_is_read {
    unread = ["out"] |> array.map(fn: (x) => web2 |> to(bucket: x))

    web2 |> count()
}
