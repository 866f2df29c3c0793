import "csv"
import "join"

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

humidity = csv.from(csv: "
#datatype,string,long,dateTime:RFC3339,string,double
#group,false,false,false,true,false
#default,_result,,,,
,result,table,_time,room,_value
,,0,2024-05-06T08:00:00Z,attic,40
,,0,2024-05-06T08:20:00Z,attic,44
,,1,2024-05-06T08:10:00Z,cellar,81
,,2,2024-05-06T08:00:00Z,loft,55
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

withEmptyTable = temps |> filter(fn: (r) => r.room != "porch", onEmpty: "keep")

both = (l, r) => ({room: l.room, _time: if exists l._time then l._time else r._time, degrees: l._value, percent: r._value})

testcase is_inner_by_default {
    join.time(left: temps, right: humidity, as: both)
}

testcase left_keeps_tables_with_no_partner {
    temps |> join.time(right: humidity, as: both, method: "left")
}

testcase right_gives_the_missing_side_the_key {
    join.time(left: temps, right: humidity, as: both, method: "right")
}

testcase full {
    join.time(left: temps, right: humidity, as: both, method: "full")
}

testcase empty_table_gives_nothing {
    join.time(left: withEmptyTable, right: humidity, as: both, method: "left")
}

testcase joins_two_fields {
    field = (name) => disks |> filter(fn: (r) => r._field == name) |> drop(columns: ["_field"])
    join.time(left: field(name: "used"), right: field(name: "free"), as: (l, r) => ({l with size: l._value + r._value}))
}

@error("runtime", /table is missing column '_time'/)
testcase refuses_a_side_with_no_time {
    join.time(left: temps, right: sales, as: (l, r) => l)
}
