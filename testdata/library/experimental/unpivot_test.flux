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

disks = csv.from(csv: "
#datatype,string,long,dateTime:RFC3339,string,string,double
#group,false,false,false,true,true,false
#default,_result,,,,,
,result,table,_time,_field,host,_value
,,0,2024-05-06T08:00:00Z,used,h1,30
,,0,2024-05-06T08:10:00Z,used,h1,45
,,1,2024-05-06T08:00:00Z,free,h1,70
,,1,2024-05-06T08:10:00Z,free,h1,55
,,2,2024-05-06T08:00:00Z,used,h2,80
,,2,2024-05-06T08:10:00Z,used,h2,90
,,3,2024-05-06T08:00:00Z,free,h2,20
")

wide = csv.from(csv: "
#datatype,string,long,dateTime:RFC3339,string,string,long,double
#group,false,false,false,true,false,false,false
#default,_result,,,,,,
,result,table,_time,site,who,low,high
,,0,2024-05-06T08:00:00Z,north,ann,1,2.5
,,0,2024-05-06T08:10:00Z,north,bo,,4.5
,,1,2024-05-06T08:00:00Z,south,cy,3,
")

testcase makes_a_table_for_each_column {
    wide |> experimental.unpivot()
}

testcase other_columns_are_carried_along {
    wide |> experimental.unpivot(otherColumns: ["_time", "who"])
}

testcase field_among_other_columns_leaves_the_key {
    wide
        |> drop(columns: ["who", "high"])
        |> duplicate(column: "low", as: "copy")
        |> experimental.unpivot(otherColumns: ["_time", "_field"])
}

testcase undoes_a_pivot {
    disks |> pivot(rowKey: ["_time"], columnKey: ["_field"], valueColumn: "_value") |> experimental.unpivot()
}

@error("runtime", /can't have "_field" or "_value"/)
testcase refuses_a_value_column {
    temps |> experimental.unpivot()
}

@error("runtime", /could not find column named "at"/)
testcase refuses_a_missing_other_column {
    wide |> experimental.unpivot(otherColumns: ["at"])
}
