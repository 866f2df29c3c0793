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

pets = array.from(rows: [
    {name: "rex", kind: "dog", age: 7},
    {name: "tom", kind: "cat", age: 3},
    {name: "ace", kind: "dog", age: 3},
    {name: "kit", kind: "cat", age: 9},
])

numbers = array.from(rows: [{_value: 50}, {_value: 20}, {_value: 40}, {_value: 10}, {_value: 30}])

withEmptyTable = temps |> filter(fn: (r) => r.room != "porch", onEmpty: "keep")

testcase folds_each_table {
    temps
        |> reduce(
            identity: {total: 0.0, n: 0},
            fn: (r, accumulator) => ({total: accumulator.total + r._value, n: accumulator.n + 1}),
        )
}

testcase follows_row_order {
    pets |> reduce(identity: {names: ">"}, fn: (r, accumulator) => ({names: accumulator.names + r.name}))
}

testcase holds_booleans_and_times {
    temps
        |> reduce(
            identity: {warm: false, at: 2024-05-06T08:59:00Z},
            fn: (r, accumulator) => ({warm: accumulator.warm or r._value > 20.0, at: r._time}),
        )
}

testcase carries_a_field_along {
    numbers
        |> reduce(
            identity: {n: 0, unit: "kg"},
            fn: (r, accumulator) => ({n: accumulator.n + r._value, unit: accumulator.unit}),
        )
}

testcase may_return_the_row {
    numbers
        |> reduce(
            identity: {_value: 0},
            fn: (r, accumulator) => if r._value < 35 and r._value > accumulator._value then r else accumulator,
        )
}

testcase empty_table_gives_the_identity {
    withEmptyTable |> reduce(identity: {n: 0}, fn: (r, accumulator) => ({n: accumulator.n + 1}))
}

testcase skips_nulls_with_exists {
    gaps
        |> reduce(identity: {n: 0}, fn: (r, accumulator) => ({n: accumulator.n + (if exists r._value then 1 else 0)}))
}

testcase rewrites_a_key_column {
    temps |> reduce(identity: {room: ""}, fn: (r, accumulator) => ({room: r.room + "!"}))
}

@error("runtime", /null values are not supported for "total"/)
testcase refuses_a_null_result {
    gaps |> reduce(identity: {total: 0}, fn: (r, accumulator) => ({total: accumulator.total + r._value}))
}

@error("runtime", /two reducers writing result to the same table/)
testcase refuses_two_results_with_one_key {
    temps |> reduce(identity: {room: "all"}, fn: (r, accumulator) => accumulator)
}

@error("runtime", /cannot divide by zero/)
testcase reports_an_error_in_the_function {
    numbers |> reduce(identity: {n: 0}, fn: (r, accumulator) => ({n: 1 / accumulator.n}))
}

@error("type", /string/)
testcase refuses_a_result_unlike_the_identity {
    numbers |> reduce(identity: {n: 0}, fn: (r, accumulator) => ({n: "one"}))
}

testcase may_write_null_into_a_key_column {
    csv.from(csv: "
#datatype,string,long,long,long
#group,false,false,true,false
#default,_result,,,
,result,table,id,parent
,,0,1,
")
        |> reduce(identity: {id: 0}, fn: (r, accumulator) => ({id: r.parent}))
}
