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

onlyEmptyTables = temps |> filter(fn: (r) => r._value > 99.0, onEmpty: "keep")

testcase lists_labels_in_order {
    temps |> columns()
}

testcase takes_another_output_column {
    pets |> columns(column: "label")
}

testcase lists_the_labels_of_empty_tables {
    onlyEmptyTables |> columns()
}

testcase each_table_has_its_own_labels {
    ragged |> columns()
}

@error("runtime", /already has column with label room/)
testcase refuses_a_label_of_the_key {
    temps |> columns(column: "room")
}
