import "array"

single =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 5.0},
        ],
    )

sites =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, site: "a", _value: 3.0},
            {_time: 2024-05-01T08:00:10Z, site: "b", _value: 20.0},
            {_time: 2024-05-01T08:00:20Z, site: "a", _value: 8.0},
            {_time: 2024-05-01T08:00:30Z, site: "b", _value: 35.0},
            {_time: 2024-05-01T08:00:40Z, site: "b", _value: 26.0},
            {_time: 2024-05-01T08:00:50Z, site: "c", _value: -4.0},
        ],
    )
        |> group(columns: ["site"])

uneven =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:10Z, _value: 2.0, seen: 2024-05-01T08:00:00Z},
            {_time: 2024-05-01T08:00:20Z, _value: 6.0, seen: 2024-05-01T08:02:00Z},
            {_time: 2024-05-01T08:00:45Z, _value: -1.0, seen: 2024-05-01T08:03:00Z},
        ],
    )

testcase weights_values_by_time {
    uneven |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z) |> timeWeightedAvg(unit: 1s)
}

testcase unit_cancels_out {
    uneven |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z) |> timeWeightedAvg(unit: 1h)
}

testcase each_table_by_itself {
    sites |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z) |> timeWeightedAvg(unit: 1m)
}

testcase one_row_gives_its_value {
    single |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z) |> timeWeightedAvg(unit: 1s)
}

@error("runtime", /integral function needs _start column to be part of group key/)
testcase bounds_are_required {
    uneven |> timeWeightedAvg(unit: 1s)
}
