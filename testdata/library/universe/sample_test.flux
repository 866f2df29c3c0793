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

testcase every_second_row {
    floats |> sample(n: 2, pos: 0)
}

testcase starts_at_pos {
    floats |> sample(n: 3, pos: 2)
}

testcase step_of_one_keeps_all {
    ints |> sample(n: 1)
}

testcase nulls_are_kept {
    gaps |> sample(n: 2, pos: 0)
}

testcase each_table_starts_again {
    sites |> sample(n: 2, pos: 1)
}

testcase named_column_need_only_exist {
    floats |> sample(n: 4, pos: 1, column: "hits")
}

@error("runtime", /no column "load" exists/)
testcase missing_column_is_refused {
    floats |> sample(n: 2, pos: 0, column: "load")
}

@error("runtime", /n must be a positive integer, but was 0/)
testcase zero_step_is_refused {
    floats |> sample(n: 0)
}

@error("runtime", /pos must be less than n, but 2 >= 2/)
testcase pos_past_the_step_is_refused {
    floats |> sample(n: 2, pos: 2)
}
