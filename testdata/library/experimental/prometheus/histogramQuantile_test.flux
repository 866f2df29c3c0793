import "array"
import "experimental/prometheus"

buckets = array.from(
    rows: [
        {_field: "latency", le: "0.1", _time: 2024-05-01T00:00:00Z, _value: 3.0},
        {_field: "latency", le: "0.1", _time: 2024-05-01T00:00:10Z, _value: 4.0},
        {_field: "latency", le: "0.5", _time: 2024-05-01T00:00:00Z, _value: 8.0},
        {_field: "latency", le: "0.5", _time: 2024-05-01T00:00:10Z, _value: 16.0},
        {_field: "latency", le: "+Inf", _time: 2024-05-01T00:00:00Z, _value: 10.0},
        {_field: "latency", le: "+Inf", _time: 2024-05-01T00:00:10Z, _value: 16.0},
    ],
)
    |> group(columns: ["_field", "le"])
dipping = buckets |> map(fn: (r) => ({r with _value: if r._value == 8.0 then 2.0 else r._value}))

testcase gives_a_row_for_each_time {
    buckets |> prometheus.histogramQuantile(quantile: 0.75)
}

testcase stops_at_the_last_finite_bound {
    buckets |> prometheus.histogramQuantile(quantile: 0.99)
}

testcase groups_by_every_other_column {
    buckets
        |> range(start: 2024-05-01T00:00:00Z)
        |> set(key: "host", value: "a")
        |> prometheus.histogramQuantile(quantile: 0.5)
}

testcase gives_times_in_order {
    buckets |> sort(columns: ["_time"], desc: true) |> prometheus.histogramQuantile(quantile: 0.75)
}

testcase version_1_takes_bounds_from_fields {
    array.from(
        rows: [
            {_field: "1", _value: 2.0},
            {_field: "5", _value: 9.0},
            {_field: "+Inf", _value: 10.0},
            {_field: "sum", _value: 31.0},
            {_field: "count", _value: 10.0},
        ],
    )
        |> map(fn: (r) => ({r with _measurement: "latency", _time: 2024-05-01T00:00:00Z, le: ""}))
        |> group(columns: ["_measurement", "_field"])
        |> prometheus.histogramQuantile(quantile: 0.5, metricVersion: 1)
}

testcase forces_counts_to_rise {
    dipping |> prometheus.histogramQuantile(quantile: 0.25, onNonmonotonic: "force")
}

testcase drops_a_time_whose_counts_fall {
    dipping |> prometheus.histogramQuantile(quantile: 0.25, onNonmonotonic: "drop")
}

@error("runtime", /counts are not monotonic/)
testcase refuses_counts_that_fall {
    dipping |> prometheus.histogramQuantile(quantile: 0.25)
}

@error("runtime", /Available versions are 1 and 2/)
testcase refuses_an_unknown_version {
    buckets |> prometheus.histogramQuantile(quantile: 0.5, metricVersion: 3)
}
