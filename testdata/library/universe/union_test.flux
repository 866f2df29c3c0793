import "array"
import "csv"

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

gaps = csv.from(csv: "
#datatype,string,long,dateTime:RFC3339,string,long
#group,false,false,false,true,false
#default,_result,,,,
,result,table,_time,pump,_value
,,0,2024-05-06T08:00:00Z,p1,
,,0,2024-05-06T08:10:00Z,p1,4
,,0,2024-05-06T08:20:00Z,p1,
,,0,2024-05-06T08:30:00Z,p1,0
,,1,2024-05-06T08:00:00Z,p2,2
,,1,2024-05-06T08:10:00Z,p2,
")

ragged = csv.from(csv: "
#datatype,string,long,string,long,double
#group,false,false,true,false,false
#default,_result,,,,
,result,table,device,_value,volts
,,0,d1,1,3.3
,,0,d1,2,3.1

#datatype,string,long,string,string,long
#group,false,false,true,false,false
#default,_result,,,,
,result,table,device,note,_value
,,1,d2,new,3
")

pets = array.from(rows: [
    {name: "rex", kind: "dog", age: 7},
    {name: "tom", kind: "cat", age: 3},
    {name: "ace", kind: "dog", age: 3},
    {name: "kit", kind: "cat", age: 9},
])

numbers = array.from(rows: [{_value: 50}, {_value: 20}, {_value: 40}, {_value: 10}, {_value: 30}])

onlyEmptyTables = temps |> filter(fn: (r) => r._value > 99.0, onEmpty: "keep")

noTables = temps |> filter(fn: (r) => r._value > 99.0)

cell = (v) => array.from(rows: [{_value: v}])

testcase keeps_different_keys_apart {
    union(tables: [temps, gaps])
}

testcase merges_tables_with_one_key {
    union(tables: [cell(v: 3), cell(v: 1), cell(v: 2)]) |> sort()
}

testcase missing_columns_become_null {
    union(tables: [ragged |> drop(columns: ["note"]), ragged |> drop(columns: ["volts"]) |> toInt()])
        |> sort(columns: ["_value", "volts", "note"])
}

testcase keeps_empty_tables {
    union(tables: [onlyEmptyTables, gaps])
}

testcase stream_with_no_tables_adds_nothing {
    union(tables: [noTables, gaps])
}

testcase stream_listed_twice_gives_its_rows_once {
    union(tables: [numbers, numbers])
}

@error("runtime", /schema collision detected/)
testcase refuses_to_merge_different_types {
    union(tables: [temps |> group(), gaps |> group()])
}

@error("runtime", /at least two streams/)
testcase refuses_one_stream {
    union(tables: [numbers])
}

@error("type", /label/)
testcase refuses_streams_of_different_types {
    union(tables: [numbers, pets])
}
