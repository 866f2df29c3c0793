import "array"
import "csv"
import "testing"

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

untagged = csv.from(csv: "
#datatype,string,long,dateTime:RFC3339,string,long
#group,false,false,false,true,false
#default,_result,,,,
,result,table,_time,pump,_value
,,0,2024-05-06T08:00:00Z,,1
,,1,2024-05-06T08:00:00Z,p1,2
")

pets = array.from(rows: [
    {name: "rex", kind: "dog", age: 7},
    {name: "tom", kind: "cat", age: 3},
    {name: "ace", kind: "dog", age: 3},
    {name: "kit", kind: "cat", age: 9},
])

users = array.from(rows: [{id: 3, name: "cy"}, {id: 1, name: "al"}, {id: 2, name: "bo"}])

orders = array.from(rows: [
    {id: 2, total: 9.5},
    {id: 4, total: 1.25},
    {id: 1, total: 3.0},
    {id: 2, total: 7.0},
])

withEmptyTable = temps |> filter(fn: (r) => r.room != "porch", onEmpty: "keep")

cell = (v) => array.from(rows: [{_value: v}])

testcase orders_rows_by_the_join_columns {
    join(tables: {u: users, o: orders}, on: ["id"])
}

testcase takes_a_piped_record {
    {u: users, o: orders} |> join(on: ["id"], method: "inner")
}

testcase suffixes_shared_columns {
    join(tables: {t: temps, h: humidity}, on: ["_time", "room"])
}

testcase key_column_outside_on_pairs_all_tables {
    join(tables: {t: temps, h: humidity}, on: ["_time"])
}

testcase key_is_the_union_of_both_keys {
    join(tables: {t: temps, u: untagged}, on: ["_time"])
}

testcase grouped_with_ungrouped {
    join(tables: {t: temps, f: array.from(rows: [{room: "attic", floor: 2}])}, on: ["room"])
}

testcase repeats_on_both_sides_multiply {
    join(tables: {a: orders, b: orders |> limit(n: 9)}, on: ["id"])
}

testcase nulls_do_not_match {
    join(tables: {a: kinds, b: kinds |> limit(n: 9)}, on: ["f", "u", "s", "t"])
}

testcase booleans_match {
    join(tables: {a: cell(v: true), b: cell(v: true) |> set(key: "hit", value: "yes")}, on: ["_value"])
}

testcase each_pair_of_tables_has_its_own_columns {
    join(tables: {a: ragged, b: ragged |> limit(n: 1)}, on: ["device", "_value"])
}

testcase empty_tables_give_nothing {
    join(tables: {a: withEmptyTable, b: temps |> limit(n: 1)}, on: ["_time", "room"])
}

testcase missing_column_gives_no_tables {
    joined = join(tables: {u: users, o: orders}, on: ["name"])
    testing.assertEqualValues(got: length(arr: joined |> findColumn(fn: (key) => true, column: "name")), want: 0)
}

@error("runtime", /left is not a valid join type/)
testcase refuses_an_outer_method {
    join(tables: {u: users, o: orders}, on: ["id"], method: "left")
}

@error("runtime", /at least one column/)
testcase refuses_an_empty_on {
    join(tables: {u: users, o: orders}, on: [])
}

@error("runtime", /missing required keyword argument "on"/)
testcase refuses_no_on {
    join(tables: {u: users, o: orders})
}

@error("runtime", /must only have two parents/)
testcase refuses_three_streams {
    join(tables: {u: users, o: orders, p: pets}, on: ["id"])
}

@error("runtime", /must only have two parents/)
testcase refuses_one_stream_on_both_sides {
    join(tables: {a: users, b: users}, on: ["id"])
}

@error("runtime", /expected "o" to be stream type/)
testcase refuses_a_field_that_is_no_stream {
    join(tables: {u: users, o: 1}, on: ["id"])
}
