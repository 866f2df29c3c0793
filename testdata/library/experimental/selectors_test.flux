import "array"
import "csv"
import "experimental"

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

ties =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 9},
            {_time: 2024-05-01T08:00:10Z, _value: 2},
            {_time: 2024-05-01T08:00:20Z, _value: 9},
            {_time: 2024-05-01T08:00:30Z, _value: 5},
            {_time: 2024-05-01T08:00:40Z, _value: 2},
            {_time: 2024-05-01T08:00:50Z, _value: -1},
        ],
    )

testcase first_skips_nulls {
    gaps |> experimental.first()
}

testcase last_skips_nulls {
    gaps |> experimental.last()
}

testcase min_takes_the_first_of_ties {
    ties |> experimental.min()
}

testcase max_takes_the_first_of_ties {
    ties |> experimental.max()
}

testcase distinct_lists_values {
    ties |> experimental.distinct()
}

testcase unique_keeps_rows {
    ties |> experimental.unique()
}
