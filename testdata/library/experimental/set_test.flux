import "array"
import "csv"
import "experimental"

temps = csv.from(csv: "
#datatype,string,long,dateTime:RFC3339,string,double
#group,false,false,false,true,false
#default,_result,,,,
,result,table,_time,room,_value
,,0,2024-05-06T08:00:00Z,cellar,9
,,0,2024-05-06T08:10:00Z,cellar,8.5
,,1,2024-05-06T08:00:00Z,porch,3
,,2,2024-05-06T08:00:00Z,attic,18.5
,,2,2024-05-06T08:10:00Z,attic,21
")

numbers = array.from(rows: [{_value: 50}, {_value: 20}, {_value: 40}, {_value: 10}, {_value: 30}])

testcase adds_columns_of_any_type {
    numbers |> experimental.set(o: {rate: 1.5, ok: true, at: 2024-05-06T08:00:00Z, n: uint(v: 1)})
}

testcase may_change_a_type {
    temps |> experimental.set(o: {_value: "gone"})
}

testcase key_column_merges_tables {
    temps |> experimental.set(o: {room: "house"})
}

testcase empty_record_changes_nothing {
    numbers |> experimental.set(o: {})
}
