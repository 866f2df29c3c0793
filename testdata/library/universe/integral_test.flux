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

empty =
    csv.from(
        csv: "
#datatype,string,long,dateTime:RFC3339,string,double
#group,false,false,false,true,false
#default,_result,0,,a,
,result,table,_time,site,_value
",
    )

single =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 5.0},
        ],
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

twoHosts =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, host: "a", _value: 1.0},
            {_time: 2024-05-01T08:00:20Z, host: "a", _value: 3.0},
            {_time: 2024-05-01T08:00:10Z, host: "b", _value: 5.0},
            {_time: 2024-05-01T08:00:40Z, host: "b", _value: 7.0},
        ],
    )
        |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z)
        |> group(columns: ["_start", "_stop", "host"])

testcase unit_is_a_second_by_default {
    uneven |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z) |> integral()
}

testcase unit_scales_the_area {
    uneven |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z) |> integral(unit: 1m)
}

testcase ints_give_a_float {
    ints |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z) |> integral()
}

testcase each_table_by_itself {
    sites |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z) |> integral()
}

testcase named_column {
    floats |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z) |> integral(column: "hits")
}

testcase named_time_column {
    uneven |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z) |> integral(timeColumn: "seen")
}

testcase nulls_are_bridged {
    gaps |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z) |> integral()
}

testcase first_row_at_a_time_counts {
    repeatedTime |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z) |> integral()
}

testcase empty_table_gives_zero {
    empty |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z) |> integral()
}

testcase linear_extends_to_the_bounds {
    uneven |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z) |> integral(interpolate: "linear")
}

testcase linear_spreads_one_row_over_the_bounds {
    single |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z) |> integral(interpolate: "linear")
}

testcase unknown_interpolation_is_none {
    uneven |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z) |> integral(interpolate: "cubic")
}

@error("runtime", /integral function needs _start column to be part of group key/)
testcase bounds_are_required {
    uneven |> integral()
}

@error("runtime", /integral found out-of-order times in time column/)
testcase unsorted_times_are_refused {
    unsorted |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z) |> integral()
}

@error("runtime", /cannot perform integral over string/)
testcase strings_are_refused {
    words |> range(start: 2024-05-01T08:00:00Z, stop: 2024-05-01T08:01:00Z) |> integral()
}

// The step back from one host to the next has a negative width: 40 - 40 + 180.
testcase time_may_go_back_between_merged_tables {
    twoHosts |> drop(columns: ["host"]) |> integral()
}

// Both rows at 08:00:20 count, so the last segment starts from 5: 40 + 0 + 120.
testcase a_time_may_repeat_between_merged_tables {
    twoHosts
        |> map(fn: (r) => ({r with _time: if r._value == 5.0 then 2024-05-01T08:00:20Z else r._time}))
        |> group(columns: ["_start", "_stop"])
        |> integral()
}
