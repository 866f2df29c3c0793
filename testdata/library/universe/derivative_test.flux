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

uneven =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:10Z, _value: 2.0, seen: 2024-05-01T08:00:00Z},
            {_time: 2024-05-01T08:00:20Z, _value: 6.0, seen: 2024-05-01T08:02:00Z},
            {_time: 2024-05-01T08:00:45Z, _value: -1.0, seen: 2024-05-01T08:03:00Z},
        ],
    )

repeatedTime =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 2.0},
            {_time: 2024-05-01T08:00:10Z, _value: 4.0},
            {_time: 2024-05-01T08:00:10Z, _value: 100.0},
            {_time: 2024-05-01T08:00:30Z, _value: 6.0},
        ],
    )

unsorted =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:10Z, _value: 2.0},
            {_time: 2024-05-01T08:00:40Z, _value: 6.0},
            {_time: 2024-05-01T08:00:20Z, _value: 1.0},
        ],
    )

nullTime =
    csv.from(
        csv: "
#datatype,string,long,dateTime:RFC3339,double
#group,false,false,false,false
#default,_result,,,
,result,table,_time,_value
,,0,2024-05-01T08:00:00Z,4
,,0,,9
,,0,2024-05-01T08:00:20Z,6.5
",
    )

testcase rate_is_per_second_by_default {
    uneven |> derivative()
}

testcase unit_scales_the_rate {
    counter |> derivative(unit: 1m)
}

testcase month_has_its_average_length {
    counter |> derivative(unit: 1mo)
}

testcase uints_may_fall {
    uints |> derivative()
}

testcase nulls_are_bridged {
    gaps |> derivative(unit: 10s)
}

testcase each_table_starts_again {
    sites |> derivative()
}

testcase several_columns {
    floats |> derivative(columns: ["hits", "_value"])
}

testcase named_time_column {
    uneven |> derivative(timeColumn: "seen")
}

testcase non_negative_turns_a_fall_into_null {
    counter |> derivative(nonNegative: true)
}

testcase initial_zero_turns_a_fall_into_zero {
    counter |> derivative(nonNegative: true, initialZero: true)
}

testcase initial_zero_alone_does_nothing {
    counter |> derivative(initialZero: true)
}

testcase first_row_at_a_time_counts {
    repeatedTime |> derivative()
}

testcase missing_column_only_drops_the_first_row {
    counter |> derivative(columns: ["load"])
}

@error("runtime", /derivative found out-of-order times in time column/)
testcase unsorted_times_are_refused {
    unsorted |> derivative()
}

@error("runtime", /derivative found null time in time column/)
testcase null_time_is_refused {
    nullTime |> derivative()
}

@error("runtime", /unsupported derivative column type _value:string/)
testcase strings_are_refused {
    words |> derivative()
}

@error("runtime", /time column "hits" is type int and not time/)
testcase time_column_must_hold_times {
    floats |> derivative(timeColumn: "hits")
}
