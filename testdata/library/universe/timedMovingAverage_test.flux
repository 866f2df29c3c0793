import "array"

readings =
    array.from(
        rows: [
            {_time: 2024-05-01T10:00:00Z, _value: 2.0, hits: 1, room: "hall"},
            {_time: 2024-05-01T10:10:00Z, _value: 4.0, hits: 2, room: "attic"},
            {_time: 2024-05-01T10:50:00Z, _value: 9.0, hits: 4, room: "hall"},
        ],
    )
hour = readings |> range(start: 2024-05-01T10:00:00Z, stop: 2024-05-01T11:00:00Z)

testcase mean_over_the_period_before_each_step {
    hour |> timedMovingAverage(every: 10m, period: 20m)
}

testcase period_equal_to_every_skips_empty_windows {
    hour |> timedMovingAverage(every: 15m, period: 15m)
}

testcase column_of_integers {
    hour |> timedMovingAverage(every: 30m, period: 1h, column: "hits")
}

testcase each_table_by_itself {
    hour |> group(columns: ["room"]) |> timedMovingAverage(every: 30m, period: 30m)
}

@error("runtime", /nil bounds passed to window/)
testcase range_is_required {
    readings |> timedMovingAverage(every: 10m, period: 20m)
}

@error("runtime", /column "speed" does not exist/)
testcase column_must_exist {
    hour |> timedMovingAverage(every: 10m, period: 20m, column: "speed")
}
