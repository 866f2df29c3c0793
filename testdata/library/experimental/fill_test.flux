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

testcase with_a_value {
    gaps |> experimental.fill(value: -1)
}

testcase with_the_previous_cell {
    gaps |> experimental.fill(usePrevious: true)
}

@error("runtime", /fill column type mismatch/)
testcase refuses_another_type {
    temps |> experimental.fill(value: 1)
}

@error("runtime", /exactly one of value or usePrevious/)
testcase refuses_neither_value_nor_previous {
    gaps |> experimental.fill()
}
