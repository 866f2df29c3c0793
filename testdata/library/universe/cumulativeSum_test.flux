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

hugeInts =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 9223372036854775807},
            {_time: 2024-05-01T08:00:10Z, _value: 2},
            {_time: 2024-05-01T08:00:20Z, _value: 9223372036854775806},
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

infinities =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 1.0},
            {_time: 2024-05-01T08:00:10Z, _value: float(v: "+Inf")},
            {_time: 2024-05-01T08:00:20Z, _value: 2.0},
            {_time: 2024-05-01T08:00:30Z, _value: float(v: "-Inf")},
        ],
    )

testcase running_total_of_floats {
    floats |> cumulativeSum()
}

testcase uints_keep_their_type {
    uints |> cumulativeSum()
}

testcase int_overflow_wraps {
    hugeInts |> cumulativeSum()
}

testcase null_repeats_the_total {
    gaps |> cumulativeSum()
}

testcase opposite_infinities_give_nan {
    infinities |> cumulativeSum()
}

testcase each_table_starts_again {
    sites |> cumulativeSum()
}

testcase several_columns {
    floats |> cumulativeSum(columns: ["hits", "_value"])
}

testcase strings_are_left_alone {
    words |> cumulativeSum()
}

testcase missing_column_is_ignored {
    ints |> cumulativeSum(columns: ["load"])
}
