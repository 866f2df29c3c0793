import "array"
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

noTables = temps |> filter(fn: (r) => r._value > 99.0)

sameId = (l, r) => l.id == r.id

sameTime = (l, r) => l._time == r._time

testcase orders_rows_by_the_join_columns {
    join.inner(left: users, right: orders, on: sameId, as: (l, r) => ({l with total: r.total}))
}

testcase may_return_the_right_row {
    users |> join.inner(right: orders, on: sameId, as: (l, r) => r)
}

testcase operands_may_be_reversed {
    join.inner(left: pets, right: users, on: (l, r) => r["id"] == l.age, as: (l, r) => ({pet: l.name, owner: r.name}))
}

testcase joins_on_two_columns {
    join.inner(
        left: pets,
        right: pets |> tail(n: 3),
        on: (l, r) => l.kind == r.kind and l.age == r.age,
        as: (l, r) => l,
    )
}

testcase repeats_on_both_sides_multiply {
    join.inner(left: orders, right: orders |> limit(n: 9), on: sameId, as: (l, r) => ({a: l.total, b: r.total}))
}

testcase pairs_tables_by_group_key {
    join.inner(left: temps, right: humidity, on: sameTime, as: (l, r) => ({l with humidity: r._value}))
}

testcase joins_on_a_key_column {
    join.inner(
        left: temps,
        right: humidity,
        on: (l, r) => l.room == r.room,
        as: (l, r) => ({l with humidity: r._value}),
    )
}

@error("runtime", /join cannot modify group key/)
testcase refuses_to_lose_a_key_column {
    join.inner(left: temps, right: humidity, on: sameTime, as: (l, r) => ({t: l._value}))
}

@error("runtime", /join cannot modify group key/)
testcase refuses_to_change_a_key_cell {
    join.inner(left: temps, right: humidity, on: sameTime, as: (l, r) => ({l with room: "house"}))
}

@error("runtime", /table is missing label dew/)
testcase refuses_to_read_a_missing_column {
    join.inner(left: temps, right: humidity, on: sameTime, as: (l, r) => ({l with dew: r.dew}))
}

@error("runtime", /table is missing column 'at'/)
testcase refuses_a_missing_join_column {
    join.inner(left: temps, right: humidity, on: (l, r) => l._time == r.at, as: (l, r) => l)
}

@error("runtime", /cannot join on an empty table/)
testcase refuses_a_side_with_no_rows {
    join.inner(left: temps, right: noTables, on: sameTime, as: (l, r) => l)
}

@error("runtime", /unsupported operator in join predicate: </)
testcase refuses_less_than {
    join.inner(left: users, right: orders, on: (l, r) => l.id < r.id, as: (l, r) => l)
}

@error("runtime", /unsupported operator in join predicate: or/)
testcase refuses_or {
    join.inner(left: users, right: orders, on: (l, r) => l.id == r.id or l.id == r.total, as: (l, r) => l)
}

@error("runtime", /illegal expression type in join predicate: IntegerLiteral/)
testcase refuses_a_literal {
    join.inner(left: users, right: orders, on: (l, r) => l.id == 1, as: (l, r) => l)
}

@error("runtime", /may not reference the same object/)
testcase refuses_two_columns_of_one_side {
    join.inner(left: pets, right: users, on: (l, r) => l.name == l.kind, as: (l, r) => l)
}

@error("runtime", /invalid physical query plan/)
testcase refuses_one_stream_on_both_sides {
    join.inner(left: users, right: users, on: sameId, as: (l, r) => l)
}
