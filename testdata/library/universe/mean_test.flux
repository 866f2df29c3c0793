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

testcase mean_of_floats {
    floats |> mean()
}

testcase mean_of_ints {
    ints |> mean()
}

testcase mean_of_uints {
    uints |> mean()
}

testcase skips_nulls {
    gaps |> mean()
}

testcase only_nulls_give_null {
    nulls |> mean()
}

testcase empty_table_gives_null {
    empty |> mean()
}

testcase each_table_by_itself {
    sites |> mean()
}

testcase named_column {
    floats |> mean(column: "hits")
}

@error("runtime", /unsupported aggregate column type string/)
testcase strings_are_refused {
    words |> mean()
}

@error("runtime", /column "load" does not exist/)
testcase missing_column_is_refused {
    floats |> mean(column: "load")
}

@error("runtime", /cannot aggregate columns that are part of the group key/)
testcase key_column_is_refused {
    sites |> mean(column: "site")
}

testcase total_of_ints_wraps {
    hugeInts |> mean()
}

testcase nan_spreads {
    withNaN |> mean()
}

testcase merged_tables_have_one_mean {
    sites |> group() |> mean()
}
