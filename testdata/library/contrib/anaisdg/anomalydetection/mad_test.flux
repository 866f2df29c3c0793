import "array"
import "contrib/anaisdg/anomalydetection"

tanks =
    array.from(
        rows: [
            {tank: "a", _time: 2024-05-01T00:00:00Z, _value: 10.0},
            {tank: "a", _time: 2024-05-01T00:00:10Z, _value: 5.0},
            {tank: "b", _time: 2024-05-01T00:00:00Z, _value: 11.0},
            {tank: "b", _time: 2024-05-01T00:00:10Z, _value: 5.0},
            {tank: "c", _time: 2024-05-01T00:00:00Z, _value: 12.5},
            {tank: "c", _time: 2024-05-01T00:00:10Z, _value: 5.0},
            {tank: "d", _time: 2024-05-01T00:00:00Z, _value: 40.0},
            {tank: "d", _time: 2024-05-01T00:00:10Z, _value: 6.0},
        ],
    )
        |> group(columns: ["tank"])

testcase outlier_is_marked_and_a_time_with_no_spread_is_dropped {
    tanks |> anomalydetection.mad()
}

testcase threshold_sets_what_counts_as_an_anomaly {
    anomalydetection.mad(table: tanks, threshold: 1.0)
}

testcase threshold_may_be_an_int {
    tanks |> anomalydetection.mad(threshold: 30)
}

testcase range_columns_are_dropped {
    tanks |> range(start: 2024-05-01) |> anomalydetection.mad()
}

@error("runtime", /type conflict: float != int/)
testcase int_values_are_refused {
    tanks |> toInt() |> anomalydetection.mad()
}

@error("runtime", /column "_value" does not exist/)
testcase missing_value_column_is_refused {
    tanks |> drop(columns: ["_value"]) |> anomalydetection.mad()
}
