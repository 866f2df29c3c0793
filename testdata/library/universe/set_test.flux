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

withEmptyTable = temps |> filter(fn: (r) => r.room != "porch", onEmpty: "keep")

testcase adds_a_column {
    temps |> set(key: "unit", value: "C")
}

testcase replaces_cells_and_nulls {
    kinds |> set(key: "s", value: "kiwi")
}

testcase key_column_merges_tables {
    sales |> set(key: "shop", value: "any")
}

testcase empty_string_is_not_null {
    temps |> set(key: "tag", value: "") |> filter(fn: (r) => exists r.tag) |> count()
}

testcase empty_table_gets_the_column {
    withEmptyTable |> set(key: "unit", value: "C")
}

@error("type", /string/)
testcase refuses_a_value_that_is_no_string {
    temps |> set(key: "floor", value: 1)
}
