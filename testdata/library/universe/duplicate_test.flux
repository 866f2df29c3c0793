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

sales = csv.from(csv: "
#datatype,string,long,string,string,string,long
#group,false,false,true,true,false,false
#default,_result,,,,,
,result,table,region,shop,item,sold
,,0,east,e1,tea,3
,,0,east,e1,jam,5
,,1,east,e2,tea,1
,,2,west,w1,jam,8
")

pets = array.from(rows: [
    {name: "rex", kind: "dog", age: 7},
    {name: "tom", kind: "cat", age: 3},
    {name: "ace", kind: "dog", age: 3},
    {name: "kit", kind: "cat", age: 9},
])

withEmptyTable = temps |> filter(fn: (r) => r.room != "porch", onEmpty: "keep")

testcase adds_a_copy {
    gaps |> duplicate(column: "_value", as: "copy")
}

testcase copy_of_a_key_column_is_outside_the_key {
    withEmptyTable |> duplicate(column: "room", as: "place")
}

testcase replaces_a_column_of_another_type {
    pets |> duplicate(column: "age", as: "name")
}

testcase data_over_a_key_column_leaves_the_key {
    sales |> duplicate(column: "item", as: "shop")
}

testcase key_over_a_key_column_stays_in_the_key {
    sales |> duplicate(column: "region", as: "shop")
}

testcase onto_itself_changes_nothing {
    temps |> duplicate(column: "room", as: "room")
}

@error("runtime", /column "floor" doesn't exist/)
testcase refuses_a_missing_column {
    temps |> duplicate(column: "floor", as: "level")
}
