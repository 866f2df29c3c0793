import "array"
import "internal/debug"
import "interpolate"

line = (from, to) => array.from(rows: [{_time: from, _value: 0.0}, {_time: to, _value: 12.0}])
hour = line(from: 2024-05-01T10:00:00Z, to: 2024-05-01T11:00:00Z)
rooms =
    array.from(
        rows: [
            {_time: 2024-05-01T10:00:00Z, _value: 1.0, room: "hall"},
            {_time: 2024-05-01T10:40:00Z, _value: 5.0, room: "hall"},
            {_time: 2024-05-01T11:20:00Z, _value: -3.0, room: "hall"},
            {_time: 2024-05-01T10:00:00Z, _value: 7.0, room: "attic"},
        ],
    )

testcase fills_each_step {
    hour |> interpolate.linear(every: 15m)
}

testcase steps_count_from_1970 {
    line(from: 2024-05-01T10:05:00Z, to: 2024-05-01T11:05:00Z) |> interpolate.linear(every: 30m)
}

testcase long_step_adds_nothing {
    hour |> interpolate.linear(every: 1d)
}

testcase steps_of_months {
    line(from: 2024-01-15T00:00:00Z, to: 2024-04-15T00:00:00Z) |> interpolate.linear(every: 1mo)
}

testcase steps_across_1970 {
    line(from: 1969-12-31T23:59:45Z, to: 1970-01-01T00:00:15Z) |> interpolate.linear(every: 10s)
}

testcase each_gap_of_each_table_has_its_own_slope {
    rooms |> group(columns: ["room"]) |> interpolate.linear(every: 30m)
}

testcase rows_out_of_order_are_left_alone {
    hour |> sort(desc: true) |> interpolate.linear(every: 15m)
}

@error("runtime", /requires column "room" to be in group key/)
testcase other_columns_must_be_in_the_key {
    rooms |> interpolate.linear(every: 30m)
}

@error("runtime", /null _value found/)
testcase null_value_is_refused {
    hour
        |> map(fn: (r) => ({r with _value: if r._value > 0.0 then debug.null(type: "float") else 0.0}))
        |> interpolate.linear(every: 15m)
}

@error("runtime", /_value column does not exist/)
testcase value_column_is_required {
    hour |> drop(columns: ["_value"]) |> interpolate.linear(every: 15m)
}

@error("type", /float/)
testcase integers_are_refused {
    array.from(rows: [{_time: 2024-05-01T10:00:00Z, _value: 1}]) |> interpolate.linear(every: 15m)
}
