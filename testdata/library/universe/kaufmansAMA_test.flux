import "array"

words =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: "pear"},
            {_time: 2024-05-01T08:00:10Z, _value: "Fig"},
            {_time: 2024-05-01T08:00:20Z, _value: "apple"},
            {_time: 2024-05-01T08:00:30Z, _value: "pear"},
            {_time: 2024-05-01T08:00:40Z, _value: "fig"},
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

counter =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 10},
            {_time: 2024-05-01T08:00:10Z, _value: 25},
            {_time: 2024-05-01T08:00:20Z, _value: 5},
            {_time: 2024-05-01T08:00:30Z, _value: 12},
            {_time: 2024-05-01T08:00:40Z, _value: 12},
        ],
    )

prices =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 12.0},
            {_time: 2024-05-01T08:00:10Z, _value: 15.0},
            {_time: 2024-05-01T08:00:20Z, _value: 11.0},
            {_time: 2024-05-01T08:00:30Z, _value: 18.0},
            {_time: 2024-05-01T08:00:40Z, _value: 17.5},
            {_time: 2024-05-01T08:00:50Z, _value: 23.0},
            {_time: 2024-05-01T08:01:00Z, _value: 19.0},
            {_time: 2024-05-01T08:01:10Z, _value: 26.0},
            {_time: 2024-05-01T08:01:20Z, _value: 30.0},
            {_time: 2024-05-01T08:01:30Z, _value: 24.0},
        ],
    )

trades =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 12, volume: 9},
            {_time: 2024-05-01T08:00:10Z, _value: 15, volume: 4},
            {_time: 2024-05-01T08:00:20Z, _value: 11, volume: 6},
            {_time: 2024-05-01T08:00:30Z, _value: 18, volume: 2},
            {_time: 2024-05-01T08:00:40Z, _value: 17, volume: 8},
            {_time: 2024-05-01T08:00:50Z, _value: 23, volume: 7},
        ],
    )

flat =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 5.0},
            {_time: 2024-05-01T08:00:10Z, _value: 5.0},
            {_time: 2024-05-01T08:00:20Z, _value: 5.0},
            {_time: 2024-05-01T08:00:30Z, _value: 5.0},
            {_time: 2024-05-01T08:00:40Z, _value: 5.0},
        ],
    )

testcase over_floats {
    prices |> kaufmansAMA(n: 3)
}

testcase ints_become_floats {
    counter |> kaufmansAMA(n: 2)
}

testcase named_column {
    trades |> kaufmansAMA(n: 2, column: "volume")
}

testcase period_of_one {
    trades |> kaufmansAMA(n: 1)
}

testcase no_movement_gives_nan {
    flat |> kaufmansAMA(n: 2)
}

testcase short_tables_are_left_empty {
    sites |> kaufmansAMA(n: 2)
}

@error("runtime", /cannot take KaufmansAMA with a period of 0 \(must be greater than 0\)/)
testcase zero_period_is_refused {
    prices |> kaufmansAMA(n: 0)
}

@error("runtime", /cannot take KAMA of column _value \(type string\)/)
testcase strings_are_refused {
    words |> kaufmansAMA(n: 2)
}
