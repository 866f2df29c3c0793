import "array"
import "csv"
import "strings"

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

kinds = csv.from(csv: "
#datatype,string,long,long,boolean,unsignedLong,double,string,dateTime:RFC3339
#group,false,false,false,false,false,false,false,false
#default,_result,,,,,,,
,result,table,id,b,u,f,s,t
,,0,1,true,30,2.5,pear,2024-05-06T08:20:00Z
,,0,2,,,,,
,,0,3,false,10,-1.5,fig,2024-05-06T08:05:00Z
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

withEmptyTable = temps |> filter(fn: (r) => r.room != "porch", onEmpty: "keep")

testcase keeps_the_position {
    kinds |> rename(columns: {s: "fruit name", b: "ripe"})
}

testcase renames_the_key {
    withEmptyTable |> rename(columns: {room: "place"})
}

testcase swaps_two_labels {
    temps |> rename(columns: {room: "_value", _value: "room"})
}

testcase by_function {
    temps |> rename(fn: (column) => strings.toUpper(v: column))
}

testcase empty_record_changes_nothing {
    numbers |> rename(columns: {})
}

@error("runtime", /column "volts" doesn't exist/)
testcase refuses_a_column_that_one_table_lacks {
    ragged |> rename(columns: {volts: "v"})
}

@error("runtime", /column 0 and 1 have the same name/)
testcase refuses_a_label_in_use {
    pets |> rename(columns: {name: "kind"})
}

@error("runtime", /have the same name/)
testcase refuses_a_function_that_repeats_a_label {
    pets |> rename(fn: (column) => "x")
}

@error("runtime", /non-string value of type int/)
testcase refuses_a_label_that_is_no_string {
    pets |> rename(columns: {name: 1})
}

@error("runtime", /both column list and map function provided/)
testcase refuses_both_record_and_function {
    pets |> rename(columns: {name: "n"}, fn: (column) => column)
}

@error("runtime", /neither column list nor map function provided/)
testcase refuses_neither_record_nor_function {
    pets |> rename()
}
