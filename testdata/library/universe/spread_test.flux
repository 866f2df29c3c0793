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

hugeUints =
    csv.from(
        csv: "
#datatype,string,long,dateTime:RFC3339,unsignedLong
#group,false,false,false,false
#default,_result,,,
,result,table,_time,_value
,,0,2024-05-01T08:00:00Z,9223372036854775810
,,0,2024-05-01T08:00:10Z,6
,,0,2024-05-01T08:00:20Z,4611686018427387904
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

startsWithNaN =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: float(v: "NaN")},
            {_time: 2024-05-01T08:00:10Z, _value: 2.0},
            {_time: 2024-05-01T08:00:20Z, _value: 1.0},
        ],
    )

testcase spread_of_floats {
    floats |> spread()
}

testcase spread_of_ints {
    ints |> spread()
}

testcase spread_of_uints {
    uints |> spread()
}

testcase skips_nulls {
    gaps |> spread()
}

testcase only_nulls_give_null {
    nulls |> spread()
}

testcase empty_table_gives_null {
    empty |> spread()
}

testcase each_table_by_itself {
    sites |> spread()
}

testcase named_column {
    floats |> spread(column: "hits")
}

@error("runtime", /unsupported aggregate column type string/)
testcase strings_are_refused {
    words |> spread()
}

@error("runtime", /column "load" does not exist/)
testcase missing_column_is_refused {
    floats |> spread(column: "load")
}

@error("runtime", /cannot aggregate columns that are part of the group key/)
testcase key_column_is_refused {
    sites |> spread(column: "site")
}

testcase one_row_gives_zero {
    single |> spread()
}

testcase later_nan_is_ignored {
    withNaN |> spread()
}

testcase leading_nan_gives_nan {
    startsWithNaN |> spread()
}

testcase large_uints_are_exact {
    hugeUints |> spread()
}
