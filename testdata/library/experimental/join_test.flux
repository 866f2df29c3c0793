import "array"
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

users = array.from(rows: [{id: 3, name: "cy"}, {id: 1, name: "al"}, {id: 2, name: "bo"}])

orders = array.from(rows: [
    {id: 2, total: 9.5},
    {id: 4, total: 1.25},
    {id: 1, total: 3.0},
    {id: 2, total: 7.0},
])

levels = array.from(rows: [
    {_time: 2024-05-06T08:00:00Z, _value: 9},
    {_time: 2024-05-06T08:01:00Z, _value: 8},
    {_time: 2024-05-06T08:03:00Z, _value: 1},
    {_time: 2024-05-06T08:04:00Z, _value: 7},
    {_time: 2024-05-06T08:09:00Z, _value: 6},
])

withEmptyTable = temps |> filter(fn: (r) => r.room != "porch", onEmpty: "keep")

testcase pairs_rows_by_key_and_time {
    experimental.join(left: temps, right: humidity, fn: (left, right) => ({left with humidity: right._value}))
}

testcase repeats_on_both_sides_multiply {
    a = array.from(rows: [{_time: 2024-05-06T08:00:00Z, x: 1}, {_time: 2024-05-06T08:00:00Z, x: 2}])
    b = array.from(rows: [{_time: 2024-05-06T08:00:00Z, y: 10}, {_time: 2024-05-06T08:00:00Z, y: 20}])
    experimental.join(left: a, right: b, fn: (left, right) => ({left with y: right.y}))
}

testcase misses_rows_out_of_order {
    shuffled = array.from(rows: [{_time: 2024-05-06T08:03:00Z}, {_time: 2024-05-06T08:00:00Z}, {_time: 2024-05-06T08:09:00Z}])
    experimental.join(left: shuffled, right: levels, fn: (left, right) => right)
}

testcase empty_table_gives_nothing {
    experimental.join(left: temps, right: withEmptyTable, fn: (left, right) => left)
}

@error("runtime", /no _time column found/)
testcase refuses_a_side_with_no_time {
    experimental.join(left: users, right: orders, fn: (left, right) => left)
}

@error("runtime", /right is missing label dew/)
testcase refuses_to_read_a_missing_column {
    experimental.join(left: temps, right: humidity, fn: (left, right) => ({left with dew: right.dew}))
}

@error("runtime", /may not modify group key/)
testcase refuses_to_change_the_key {
    experimental.join(left: temps, right: humidity, fn: (left, right) => ({left with room: "house"}))
}
