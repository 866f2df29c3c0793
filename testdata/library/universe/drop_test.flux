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

unlike = csv.from(csv: "
#datatype,string,long,dateTime:RFC3339,string,double
#group,false,false,false,true,false
#default,_result,,,,
,result,table,_time,_field,_value
,,0,2024-05-06T08:00:00Z,load,0.5
,,0,2024-05-06T08:10:00Z,load,0.75

#datatype,string,long,dateTime:RFC3339,string,string
#group,false,false,false,true,false
#default,_result,,,,
,result,table,_time,_field,_value
,,1,2024-05-06T08:00:00Z,state,idle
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

withEmptyTable = temps |> filter(fn: (r) => r.room != "porch", onEmpty: "keep")

testcase drops_listed_columns {
    kinds |> drop(columns: ["u", "absent", "t"])
}

testcase empty_list_changes_nothing {
    temps |> drop(columns: [])
}

testcase chooses_by_function {
    temps |> drop(fn: (column) => strings.hasPrefix(v: column, prefix: "_t"))
}

testcase part_of_the_key_merges_tables {
    sales |> drop(columns: ["shop"])
}

testcase merges_empty_and_full_tables {
    withEmptyTable |> drop(columns: ["room"])
}

testcase dropping_the_conflict_allows_a_merge {
    unlike |> drop(columns: ["_field", "_value"])
}

testcase tables_come_out_in_key_order {
    temps |> drop(columns: ["_time"]) |> group()
}

@error("runtime", /neither column list nor predicate function provided/)
testcase refuses_neither_list_nor_function {
    temps |> drop()
}

@error("type", /name/)
testcase refuses_another_parameter_name {
    temps |> drop(fn: (name) => name == "room")
}
