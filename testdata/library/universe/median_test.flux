import "array"
import "csv"
import "generate"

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

nulls =
    csv.from(
        csv: "
#datatype,string,long,dateTime:RFC3339,double
#group,false,false,false,false
#default,_result,,,
,result,table,_time,_value
,,0,2024-05-01T08:00:00Z,
,,0,2024-05-01T08:00:10Z,
,,0,2024-05-01T08:00:20Z,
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

scattered =
    generate.from(start: 2024-05-01T00:00:00Z, stop: 2024-05-02T00:00:00Z, count: 600, fn: (n) => n * n * 37 % 10007)
        |> toFloat()

testcase median_of_floats {
    floats |> median()
}

testcase median_of_ints {
    ints |> median()
}

testcase median_of_uints {
    uints |> median()
}

testcase skips_nulls {
    gaps |> median()
}

testcase only_nulls_give_null {
    nulls |> median()
}

testcase empty_table_gives_null {
    empty |> median()
}

testcase each_table_by_itself {
    sites |> median()
}

testcase named_column {
    floats |> median(column: "hits")
}

@error("runtime", /unsupported aggregate column type string/)
testcase strings_are_refused {
    words |> median()
}

@error("runtime", /column "load" does not exist/)
testcase missing_column_is_refused {
    floats |> median(column: "load")
}

@error("runtime", /cannot aggregate columns that are part of the group key/)
testcase key_column_is_refused {
    sites |> median(column: "site")
}

testcase exact_mean_averages_the_middle_pair {
    floats |> median(method: "exact_mean")
}

testcase exact_selector_takes_the_lower_middle_row {
    floats |> median(method: "exact_selector")
}

testcase low_compression_is_coarser {
    scattered |> median(compression: 20.0)
}

@error("runtime", /unsupported aggregate column type int/)
testcase exact_mean_refuses_ints {
    ints |> median(method: "exact_mean")
}
