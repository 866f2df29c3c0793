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

withNaN =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 2.0},
            {_time: 2024-05-01T08:00:10Z, _value: float(v: "NaN")},
            {_time: 2024-05-01T08:00:20Z, _value: 7.0},
            {_time: 2024-05-01T08:00:30Z, _value: float(v: "NaN")},
            {_time: 2024-05-01T08:00:40Z, _value: 1.0},
        ],
    )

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

lateStart =
    csv.from(
        csv: "
#datatype,string,long,dateTime:RFC3339,double
#group,false,false,false,false
#default,_result,,,
,result,table,_time,_value
,,0,2024-05-01T08:00:00Z,
,,0,2024-05-01T08:00:10Z,
,,0,2024-05-01T08:00:20Z,
,,0,2024-05-01T08:00:30Z,6
,,0,2024-05-01T08:00:40Z,10
,,0,2024-05-01T08:00:50Z,7
",
    )

testcase over_floats {
    prices |> exponentialMovingAverage(n: 3)
}

testcase ints_become_floats {
    counter |> exponentialMovingAverage(n: 2)
}

testcase null_repeats_the_average {
    priceGaps |> exponentialMovingAverage(n: 3)
}

testcase leading_nulls_stay_null {
    lateStart |> exponentialMovingAverage(n: 2)
}

testcase nan_persists {
    withNaN |> exponentialMovingAverage(n: 1)
}

testcase short_table_gives_its_mean {
    sites |> exponentialMovingAverage(n: 3)
}

@error("runtime", /cannot take moving average with a period of -2 \(must be greater than 0\)/)
testcase negative_period_is_refused {
    prices |> exponentialMovingAverage(n: -2)
}
