import "array"
import "csv"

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

uints =
    csv.from(
        csv: "
#datatype,string,long,dateTime:RFC3339,unsignedLong
#group,false,false,false,false
#default,_result,,,
,result,table,_time,_value
,,0,2024-05-01T08:00:00Z,10
,,0,2024-05-01T08:00:10Z,25
,,0,2024-05-01T08:00:20Z,5
,,0,2024-05-01T08:00:30Z,12
,,0,2024-05-01T08:00:40Z,12
",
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

testcase reset_counts_from_zero {
    counter |> increase()
}

testcase fall_below_zero_adds_nothing {
    meter |> increase()
}

testcase null_repeats_the_total {
    gaps |> increase()
}

testcase uints_become_ints {
    uints |> increase()
}

testcase named_column {
    floats |> increase(columns: ["hits"])
}

@error("runtime", /difference does not support column "_value" of type "string"/)
testcase strings_are_refused {
    words |> increase()
}
