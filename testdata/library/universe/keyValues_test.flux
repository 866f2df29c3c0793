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

kinds = csv.from(csv: "
#datatype,string,long,long,boolean,unsignedLong,double,string,dateTime:RFC3339
#group,false,false,false,false,false,false,false,false
#default,_result,,,,,,,
,result,table,id,b,u,f,s,t
,,0,1,true,30,2.5,pear,2024-05-06T08:20:00Z
,,0,2,,,,,
,,0,3,false,10,-1.5,fig,2024-05-06T08:05:00Z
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

testcase lists_data_columns_row_by_row {
    pets |> keyValues(keyColumns: ["kind", "name"])
}

testcase lists_key_columns {
    sales |> keyValues(keyColumns: ["shop", "region"])
}

testcase keeps_the_type_and_one_null {
    gaps |> keyValues(keyColumns: ["_value"])
}

testcase null_is_listed_once_for_all_columns {
    kinds |> duplicate(column: "u", as: "w") |> keyValues(keyColumns: ["u", "w"])
}

testcase ignores_a_missing_column {
    pets |> keyValues(keyColumns: ["owner", "kind"])
}

testcase empty_table_gives_no_rows {
    withEmptyTable |> keyValues(keyColumns: ["room"])
}

@error("runtime", /not having key columns \[owner\]/)
testcase refuses_only_missing_columns {
    pets |> keyValues(keyColumns: ["owner"])
}

@error("runtime", /must all be the same type/)
testcase refuses_mixed_types {
    pets |> keyValues(keyColumns: ["kind", "age"])
}

@error("runtime", /neither column list nor predicate function provided/)
testcase refuses_no_columns {
    pets |> keyValues()
}
