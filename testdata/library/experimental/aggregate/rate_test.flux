import "array"
import "experimental/aggregate"

// The second counter is reset at 10:02.
counters =
    array.from(
        rows: [
            {_time: 2024-05-01T10:00:00Z, _value: 0, port: "a"},
            {_time: 2024-05-01T10:01:00Z, _value: 60, port: "a"},
            {_time: 2024-05-01T10:02:00Z, _value: 180, port: "a"},
            {_time: 2024-05-01T10:00:00Z, _value: 100, port: "b"},
            {_time: 2024-05-01T10:01:00Z, _value: 400, port: "b"},
            {_time: 2024-05-01T10:02:00Z, _value: 30, port: "b"},
        ],
    )
        |> group(columns: ["port"])
minutes = counters |> range(start: 2024-05-01T10:00:00Z, stop: 2024-05-01T10:04:00Z)

testcase series_are_added_up {
    minutes |> aggregate.rate(every: 2m)
}

testcase group_columns_keep_them_apart {
    minutes |> aggregate.rate(every: 2m, groupColumns: ["port"])
}

testcase unit_scales_the_rate {
    minutes |> aggregate.rate(every: 4m, unit: 1m)
}

testcase window_without_a_rate_is_null {
    minutes |> aggregate.rate(every: 1m)
}

@error("runtime", /nil bounds passed to window/)
testcase range_is_required {
    counters |> aggregate.rate(every: 2m)
}
