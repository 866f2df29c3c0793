import "array"
import "csv"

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

priceGaps =
    csv.from(
        csv: "
#datatype,string,long,dateTime:RFC3339,double
#group,false,false,false,false
#default,_result,,,
,result,table,_time,_value
,,0,2024-05-01T08:00:00Z,12
,,0,2024-05-01T08:00:10Z,
,,0,2024-05-01T08:00:20Z,11
,,0,2024-05-01T08:00:30Z,18
,,0,2024-05-01T08:00:40Z,
,,0,2024-05-01T08:00:50Z,23
,,0,2024-05-01T08:01:00Z,19
,,0,2024-05-01T08:01:10Z,26
",
    )

testcase over_floats {
    prices |> doubleEMA(n: 3)
}

testcase ints_become_floats {
    counter |> doubleEMA(n: 2)
}

testcase null_repeats_the_first_average {
    priceGaps |> doubleEMA(n: 2)
}

testcase short_table_gives_one_row {
    sites |> doubleEMA(n: 2)
}

testcase other_columns_keep_their_last_rows {
    trades |> doubleEMA(n: 2)
}

@error("runtime", /cannot take moving average with a period of 0 \(must be greater than 0\)/)
testcase zero_period_is_refused {
    prices |> doubleEMA(n: 0)
}
