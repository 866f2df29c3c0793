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

pairs =
    array.from(
        rows: [
            {x: 1.0, y: 3.0, n: 0},
            {x: 4.0, y: 2.0, n: 1},
            {x: 6.0, y: 9.0, n: 2},
            {x: 7.0, y: 14.0, n: 3},
        ],
    )

testcase counts_are_cumulative_and_bounds_inclusive {
    floats |> histogram(bins: [0.0, 4.5, 7.0, 20.0])
}

testcase bins_are_sorted {
    floats |> histogram(bins: [20.0, 0.0, 7.0])
}

testcase normalize_gives_shares {
    floats |> histogram(bins: [0.0, 7.0, 20.0], normalize: true)
}

testcase nulls_are_skipped {
    gaps |> histogram(bins: [0.0, 10.0], normalize: true)
}

testcase each_table_by_itself {
    sites |> histogram(bins: [10.0, 50.0])
}

testcase columns_can_be_named {
    pairs |> histogram(bins: [5.0, 15.0], column: "y", upperBoundColumn: "upTo", countColumn: "rows")
}

testcase empty_table_gives_zeros {
    empty |> histogram(bins: [1.0, 2.0])
}

testcase normalized_empty_table_gives_nan {
    empty |> histogram(bins: [1.0, 2.0], normalize: true)
}

@error("runtime", /found value greater than any bin/)
testcase value_above_every_bin_is_refused {
    floats |> histogram(bins: [0.0, 5.0])
}

@error("runtime", /column "_value" must be a float got int/)
testcase ints_are_refused {
    ints |> histogram(bins: [100.0])
}

@error("runtime", /column "load" is missing/)
testcase missing_column_is_refused {
    floats |> histogram(bins: [100.0], column: "load")
}
