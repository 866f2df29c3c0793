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

withEmptyTable = temps |> filter(fn: (r) => r.room != "porch", onEmpty: "keep")

testcase extends_the_key {
    sales |> experimental.group(columns: ["item"], mode: "extend")
}

testcase column_of_the_key_changes_nothing {
    sales |> experimental.group(columns: ["shop"], mode: "extend")
}

testcase nulls_share_a_table {
    gaps |> experimental.group(columns: ["_value"], mode: "extend")
}

testcase drops_empty_tables {
    withEmptyTable |> experimental.group(columns: [], mode: "extend")
}

@error("runtime", /requires mode "extend"/)
testcase refuses_another_mode {
    sales |> experimental.group(columns: ["item"], mode: "by")
}

@error("runtime", /unknown column "price"/)
testcase refuses_a_missing_column {
    sales |> experimental.group(columns: ["price"], mode: "extend")
}
