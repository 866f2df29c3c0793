import "array"
import "csv"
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

ints =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 12},
            {_time: 2024-05-01T08:00:10Z, _value: -3},
            {_time: 2024-05-01T08:00:20Z, _value: 40},
            {_time: 2024-05-01T08:00:30Z, _value: 7},
            {_time: 2024-05-01T08:00:40Z, _value: 18},
        ],
    )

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

gaps =
    csv.from(
        csv: "
#datatype,string,long,dateTime:RFC3339,double
#group,false,false,false,false
#default,_result,,,
,result,table,_time,_value
,,0,2024-05-01T08:00:00Z,
,,0,2024-05-01T08:00:10Z,6.5
,,0,2024-05-01T08:00:20Z,
,,0,2024-05-01T08:00:30Z,-1.5
,,0,2024-05-01T08:00:40Z,9
,,0,2024-05-01T08:00:50Z,6.5
,,0,2024-05-01T08:01:00Z,
",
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

uneven =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:10Z, _value: 2.0, seen: 2024-05-01T08:00:00Z},
            {_time: 2024-05-01T08:00:20Z, _value: 6.0, seen: 2024-05-01T08:02:00Z},
            {_time: 2024-05-01T08:00:45Z, _value: -1.0, seen: 2024-05-01T08:03:00Z},
        ],
    )

ties =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 9},
            {_time: 2024-05-01T08:00:10Z, _value: 2},
            {_time: 2024-05-01T08:00:20Z, _value: 9},
            {_time: 2024-05-01T08:00:30Z, _value: 5},
            {_time: 2024-05-01T08:00:40Z, _value: 2},
            {_time: 2024-05-01T08:00:50Z, _value: -1},
        ],
    )

testcase count_includes_nulls {
    gaps |> experimental.count()
}

testcase sum_keeps_the_type {
    ints |> experimental.sum()
}

@error("type", /Numeric/)
testcase sum_of_strings_is_a_type_error {
    words |> experimental.sum()
}

testcase mean_of_each_table {
    sites |> experimental.mean()
}

@error("type", /float/)
testcase mean_of_ints_is_a_type_error {
    ints |> experimental.mean()
}

testcase mode_lists_ties {
    ties |> experimental.mode()
}

testcase quantile_is_estimated_by_default {
    floats |> experimental.quantile(q: 0.3)
}

testcase quantile_takes_a_method {
    floats |> experimental.quantile(q: 0.3, method: "exact_mean")
}

testcase quantile_takes_a_compression {
    prices |> experimental.quantile(q: 0.3, compression: 2.0)
}

testcase skew_skips_nulls {
    gaps |> experimental.skew()
}

testcase spread_keeps_the_type {
    ints |> experimental.spread()
}

testcase stddev_is_of_a_sample_by_default {
    floats |> experimental.stddev()
}

testcase stddev_of_a_population {
    floats |> experimental.stddev(mode: "population")
}

testcase integral_takes_a_unit {
    uneven |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z) |> experimental.integral(unit: 10s)
}

testcase integral_extends_to_the_bounds {
    uneven
        |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z)
        |> experimental.integral(interpolate: "linear")
}

testcase kaufmans_ama_gives_floats {
    trades |> experimental.kaufmansAMA(n: 2)
}
