import "array"
import "internal/promql"

meter =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 10.0},
            {_time: 2024-05-01T08:00:10Z, _value: 25.0},
            {_time: 2024-05-01T08:00:20Z, _value: 5.0},
            {_time: 2024-05-01T08:00:30Z, _value: -3.0},
            {_time: 2024-05-01T08:00:40Z, _value: 4.0},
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

jobs =
    array.from(
        rows: [
            {job: "api-east", _value: 1.0},
            {job: "db", _value: 2.0},
        ],
    )
        |> group(columns: ["job"])

testcase label_is_made_from_groups {
    jobs
        |> promql.labelReplace(source: "job", destination: "zone", regex: "(.*)-(?P<side>.*)", replacement: "$side/$1")
}

testcase label_pattern_must_match_the_whole {
    jobs |> promql.labelReplace(source: "job", destination: "zone", regex: "api", replacement: "x")
}

testcase empty_replacement_removes_the_label {
    jobs |> promql.labelReplace(source: "job", destination: "job", regex: "db", replacement: "")
}

@error("runtime", /labelReplace found duplicate table/)
testcase labels_must_stay_different {
    jobs |> promql.labelReplace(source: "job", destination: "job", regex: ".*", replacement: "all")
}

@error("runtime", /invalid regular expression in label_replace\(\): \(/)
testcase malformed_pattern_is_refused {
    jobs |> promql.labelReplace(source: "job", destination: "zone", regex: "(", replacement: "")
}

testcase timestamp_is_in_seconds {
    meter |> promql.timestamp()
}

testcase empty_table_has_no_rows {
    promql.emptyTable() |> count()
}

testcase join_pairs_rows_by_time {
    promql.join(left: meter, right: prices, fn: (left, right) => ({left with _value: left._value + right._value}))
}
