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

flat =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 5.0},
            {_time: 2024-05-01T08:00:10Z, _value: 5.0},
            {_time: 2024-05-01T08:00:20Z, _value: 5.0},
            {_time: 2024-05-01T08:00:30Z, _value: 5.0},
            {_time: 2024-05-01T08:00:40Z, _value: 5.0},
        ],
    )

testcase skew_of_floats {
    floats |> skew()
}

testcase skew_of_ints {
    ints |> skew()
}

testcase skew_of_uints {
    uints |> skew()
}

testcase skips_nulls {
    gaps |> skew()
}

testcase only_nulls_give_null {
    nulls |> skew()
}

testcase empty_table_gives_null {
    empty |> skew()
}

testcase each_table_by_itself {
    sites |> skew()
}

testcase named_column {
    floats |> skew(column: "hits")
}

@error("runtime", /unsupported aggregate column type string/)
testcase strings_are_refused {
    words |> skew()
}

@error("runtime", /column "load" does not exist/)
testcase missing_column_is_refused {
    floats |> skew(column: "load")
}

@error("runtime", /cannot aggregate columns that are part of the group key/)
testcase key_column_is_refused {
    sites |> skew(column: "site")
}

testcase one_row_gives_nan {
    single |> skew()
}

testcase equal_values_give_nan {
    flat |> skew()
}

testcase rounds_its_last_digit {
    array.from(rows: [{_value: 1000}, {_value: 2}, {_value: 2}]) |> skew() |> toString()
}
