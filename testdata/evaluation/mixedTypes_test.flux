import "csv"

// `_value` is a float in one table and an int in the other.
fields = csv.from(csv: "
#datatype,string,long,dateTime:RFC3339,string,double
#group,false,false,false,true,false
#default,_result,,,,
,result,table,_time,_field,_value
,,0,2024-05-06T08:00:00Z,load,0.5

#datatype,string,long,dateTime:RFC3339,string,long
#group,false,false,false,true,false
#default,_result,,,,
,result,table,_time,_field,_value
,,1,2024-05-06T08:00:00Z,users,3
")

testcase a_conversion_after_group_removes_the_collision {
    fields |> group() |> toFloat()
}

testcase a_filter_after_group_removes_the_collision {
    fields |> group() |> filter(fn: (r) => r._field == "users") |> sum()
}

testcase a_map_that_leaves_the_column_out_removes_the_collision {
    fields |> group() |> timeShift(duration: 1h) |> map(fn: (r) => ({_time: r._time, name: r._field}))
}

testcase a_conversion_after_a_merging_map_removes_the_collision {
    fields |> map(fn: (r) => ({r with _field: "all"})) |> toString()
}

@error("runtime", /column "_value" is both of type int and float/)
testcase a_collision_that_reaches_the_result_fails {
    fields |> group() |> map(fn: (r) => ({r with seen: true}))
}

@error("runtime", /column "_value" is both of type int and float/)
testcase drop_needs_the_whole_table {
    fields |> group() |> drop(columns: ["_value"])
}
