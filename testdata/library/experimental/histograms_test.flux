import "array"
import "experimental"

floats =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 4.5, hits: 3},
            {_time: 2024-05-01T08:00:10Z, _value: -2.0, hits: 9},
            {_time: 2024-05-01T08:00:20Z, _value: 11.25, hits: 4},
            {_time: 2024-05-01T08:00:30Z, _value: 7.0, hits: 4},
            {_time: 2024-05-01T08:00:40Z, _value: 0.5, hits: 1},
            {_time: 2024-05-01T08:00:50Z, _value: 7.0, hits: 8},
        ],
    )

buckets =
    array.from(
        rows: [
            {le: 8.0, _value: 18.0},
            {le: 1.0, _value: 3.0},
            {le: float(v: "+Inf"), _value: 20.0},
            {le: 2.0, _value: 9.0},
        ],
    )

testcase histogram_counts_values {
    floats |> experimental.histogram(bins: [0.0, 7.0, 20.0])
}

testcase histogram_can_be_normalized {
    floats |> experimental.histogram(bins: [0.0, 7.0, 20.0], normalize: true)
}

testcase histogram_quantile_interpolates {
    buckets |> experimental.histogramQuantile(quantile: 0.6)
}

testcase histogram_quantile_starts_at_min_value {
    buckets |> experimental.histogramQuantile(quantile: 0.1, minValue: -2.0)
}
