import "array"
import "csv"
import "generate"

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

kinds = csv.from(csv: "
#datatype,string,long,long,boolean,unsignedLong,double,string,dateTime:RFC3339
#group,false,false,false,false,false,false,false,false
#default,_result,,,,,,,
,result,table,id,b,u,f,s,t
,,0,1,true,30,2.5,pear,2024-05-06T08:20:00Z
,,0,2,,,,,
,,0,3,false,10,-1.5,fig,2024-05-06T08:05:00Z
")

pets = array.from(rows: [
    {name: "rex", kind: "dog", age: 7},
    {name: "tom", kind: "cat", age: 3},
    {name: "ace", kind: "dog", age: 3},
    {name: "kit", kind: "cat", age: 9},
])

numbers = array.from(rows: [{_value: 50}, {_value: 20}, {_value: 40}, {_value: 10}, {_value: 30}])

withEmptyTable = temps |> filter(fn: (r) => r.room != "porch", onEmpty: "keep")

series = generate.from(start: 2024-05-06T08:00:00Z, stop: 2024-05-06T08:30:00Z, count: 30, fn: (n) => n * n % 7 - 3)

testcase orders_by_value {
    numbers |> sort()
}

testcase descending {
    numbers |> sort(desc: true)
}

testcase nulls_come_first {
    gaps |> sort()
}

testcase nulls_come_first_descending_too {
    gaps |> sort(desc: true)
}

testcase ties_keep_their_order {
    pets |> sort(columns: ["kind"], desc: true)
}

testcase later_columns_break_ties {
    pets |> sort(columns: ["age", "name"])
}

testcase false_is_before_true {
    kinds |> sort(columns: ["b"])
}

testcase orders_times {
    kinds |> sort(columns: ["t"])
}

testcase orders_uints_past_the_int_range {
    array.from(rows: [{_value: uint(v: -1)}, {_value: uint(v: 3)}, {_value: uint(v: -2)}]) |> sort()
}

testcase orders_strings_by_utf8_bytes {
    array.from(rows: ["b", "🐢", "Z", "é", "～", "10", "9"] |> array.map(fn: (x) => ({_value: x}))) |> sort()
}

testcase orders_infinities {
    array.from(rows: [{_value: 0.0}, {_value: float(v: "+Inf")}, {_value: float(v: "-Inf")}]) |> sort()
}

testcase ignores_a_missing_column {
    pets |> sort(columns: ["weight", "name"])
}

testcase no_columns_changes_nothing {
    pets |> sort(columns: [])
}

testcase key_column_changes_nothing {
    temps |> sort(columns: ["room"], desc: true)
}

testcase empty_table_stays {
    withEmptyTable |> sort(desc: true)
}

testcase ties_keep_their_order_in_a_long_table {
    series |> sort(desc: true)
}

// The merged tables are sorted apart, and their heads are kept in a binary heap.
testcase ties_between_merged_tables_follow_a_heap {
    temps |> group() |> sort(columns: ["_time"])
}

testcase ties_between_merged_tables_descending {
    temps |> group() |> sort(columns: ["_time"], desc: true)
}

testcase filter_keeps_merged_tables_apart {
    temps |> group() |> filter(fn: (r) => r._value > 0.0) |> sort(columns: ["_time"])
}

testcase set_makes_merged_tables_one {
    temps |> group() |> set(key: "unit", value: "C") |> sort(columns: ["_time"])
}

testcase then_limit {
    gaps |> sort(desc: true) |> limit(n: 3)
}

testcase then_limit_with_an_offset {
    numbers |> sort() |> limit(n: 2, offset: 1)
}

testcase then_limit_drops_empty_tables {
    withEmptyTable |> sort() |> limit(n: 1)
}

testcase then_negative_limit_keeps_all {
    numbers |> sort() |> limit(n: -1)
}

testcase then_limit_over_merged_tables {
    temps |> group() |> sort(columns: ["_time"], desc: true) |> limit(n: 3)
}
