import "array"
import "experimental/polyline"
import "internal/debug"

curve =
    array.from(
        rows: [
            {_time: 2024-05-01T00:00:00Z, _value: 0.0},
            {_time: 2024-05-01T00:00:10Z, _value: 1.0},
            {_time: 2024-05-01T00:00:20Z, _value: 2.2},
            {_time: 2024-05-01T00:00:30Z, _value: 9.0},
            {_time: 2024-05-01T00:00:40Z, _value: 3.0},
            {_time: 2024-05-01T00:00:50Z, _value: 2.9},
            {_time: 2024-05-01T00:01:00Z, _value: 3.1},
            {_time: 2024-05-01T00:01:10Z, _value: -4.0},
            {_time: 2024-05-01T00:01:20Z, _value: 0.0},
            {_time: 2024-05-01T00:01:30Z, _value: 0.5},
        ],
    )

testcase epsilon_drops_points_near_the_line {
    curve |> polyline.rdp(epsilon: 1.5)
}

testcase large_epsilon_leaves_the_ends {
    curve |> polyline.rdp(epsilon: 100.0)
}

testcase retention_keeps_a_share_of_the_points {
    curve |> polyline.rdp(retention: 40.0)
}

testcase retention_keeps_all_points_that_tie {
    curve |> limit(n: 6) |> map(fn: (r) => ({r with _value: 0.0})) |> polyline.rdp(retention: 50.0)
}

testcase tolerance_is_chosen_when_none_is_given {
    curve |> polyline.rdp()
}

testcase two_points_are_left_as_they_are {
    curve |> limit(n: 2) |> polyline.rdp(epsilon: 100.0)
}

testcase named_columns_come_back_as_time_and_value {
    curve
        |> toInt()
        |> rename(columns: {_time: "at", _value: "level"})
        |> polyline.rdp(timeColumn: "at", valColumn: "level", epsilon: 4.0)
}

testcase only_key_columns_are_carried_over {
    curve
        |> map(fn: (r) => ({r with high: r._value > 2.0, note: "x"}))
        |> group(columns: ["high"])
        |> polyline.rdp(epsilon: 3.0)
}

testcase null_value_counts_as_zero {
    curve
        |> map(fn: (r) => ({r with _value: if r._value == 2.9 then debug.null(type: "float") else r._value}))
        |> polyline.rdp(epsilon: 2.5)
}

@error("runtime", /Please provide either epsilon or retention rate and not both/)
testcase epsilon_with_retention_is_refused {
    curve |> polyline.rdp(epsilon: 1.0, retention: 50.0)
}

@error("runtime", /Epsilon values need to be greater than 0\.0/)
testcase epsilon_of_zero_is_refused {
    curve |> polyline.rdp(epsilon: 0.0)
}

@error("runtime", /Retention percentage should be between 0\.0 and 100\.0/)
testcase retention_of_all_is_refused {
    curve |> polyline.rdp(retention: 100.0)
}

@error("runtime", /The number of points to retain is less than 1\. Please consider increasing the retention rate/)
testcase retention_of_less_than_one_point_is_refused {
    curve |> polyline.rdp(retention: 5.0)
}

@error("runtime", /rdp can work only on numerical types, got string/)
testcase string_values_are_refused {
    curve |> toString() |> polyline.rdp()
}

@error("runtime", /cannot find time column at/)
testcase missing_time_column_is_refused {
    curve |> polyline.rdp(timeColumn: "at")
}

@error("runtime", /cannot find column level/)
testcase missing_value_column_is_refused {
    curve |> polyline.rdp(valColumn: "level")
}
