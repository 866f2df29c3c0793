import "array"
import "internal/promql"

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

testcase holt_winters_gives_the_last_level {
    prices |> promql.holtWinters(smoothingFactor: 0.3, trendFactor: 0.6)
}

testcase holt_winters_needs_two_samples {
    sites |> promql.holtWinters(smoothingFactor: 0.5, trendFactor: 0.5)
}

@error("runtime", /invalid smoothing factor\. Expected: 0 < sf < 1, got: 1\.000000/)
testcase smoothing_factor_is_checked {
    prices |> promql.holtWinters(smoothingFactor: 1.0, trendFactor: 0.6)
}

@error("runtime", /invalid trend factor\. Expected: 0 < tf < 1, got: 0\.000000/)
testcase trend_factor_is_checked {
    prices |> promql.holtWinters(smoothingFactor: 0.3)
}

testcase regression_gives_the_slope {
    prices |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z) |> promql.linearRegression()
}

testcase regression_predicts_from_the_stop {
    prices
        |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z)
        |> promql.linearRegression(predict: true, fromNow: 30.0)
}
