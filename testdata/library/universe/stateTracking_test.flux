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

kinds = csv.from(csv: "
#datatype,string,long,long,boolean,unsignedLong,double,string,dateTime:RFC3339
#group,false,false,false,false,false,false,false,false
#default,_result,,,,,,,
,result,table,id,b,u,f,s,t
,,0,1,true,30,2.5,pear,2024-05-06T08:20:00Z
,,0,2,,,,,
,,0,3,false,10,-1.5,fig,2024-05-06T08:05:00Z
")

numbers = array.from(rows: [{_value: 50}, {_value: 20}, {_value: 40}, {_value: 10}, {_value: 30}])

levels = array.from(rows: [
    {_time: 2024-05-06T08:00:00Z, _value: 9},
    {_time: 2024-05-06T08:01:00Z, _value: 8},
    {_time: 2024-05-06T08:03:00Z, _value: 1},
    {_time: 2024-05-06T08:04:00Z, _value: 7},
    {_time: 2024-05-06T08:09:00Z, _value: 6},
])

withEmptyTable = temps |> filter(fn: (r) => r.room != "porch", onEmpty: "keep")

high = (r) => r._value > 5

testcase counts_and_times {
    levels |> stateTracking(fn: high, countColumn: "run", durationColumn: "held")
}

testcase takes_a_unit {
    levels |> stateTracking(fn: high, durationColumn: "held", durationUnit: 30s)
}

testcase takes_another_time_column {
    levels
        |> rename(columns: {_time: "at"})
        |> stateTracking(fn: high, durationColumn: "held", timeColumn: "at")
}

testcase adds_nothing_unless_asked {
    levels |> stateTracking(fn: high)
}

@error("runtime", /column "_time" does not exist/)
testcase needs_a_time_column_even_then {
    numbers |> stateTracking(fn: high)
}

testcase count_resets_to_minus_one {
    levels |> stateCount(fn: high)
}

testcase count_takes_a_column {
    levels |> stateCount(fn: high, column: "run")
}

testcase count_restarts_in_each_table {
    temps |> stateCount(fn: high)
}

testcase count_ends_at_null {
    gaps |> stateCount(fn: (r) => r._value >= 0)
}

testcase count_allows_unsorted_times {
    temps |> group() |> stateCount(fn: high)
}

testcase duration_is_in_seconds {
    levels |> stateDuration(fn: high)
}

testcase duration_truncates_to_its_unit {
    levels |> stateDuration(fn: high, unit: 2m, column: "held")
}

testcase duration_takes_a_time_column {
    levels |> rename(columns: {_time: "at"}) |> stateDuration(fn: high, timeColumn: "at")
}

testcase duration_keeps_empty_tables {
    withEmptyTable |> stateDuration(fn: high)
}

@error("runtime", /out-of-order timestamp/)
testcase duration_refuses_unsorted_times {
    temps |> group() |> stateDuration(fn: high)
}

@error("runtime", /got a null timestamp/)
testcase duration_refuses_a_null_time {
    kinds |> stateDuration(fn: (r) => true, timeColumn: "t")
}

@error("runtime", /must be greater than zero/)
testcase duration_refuses_a_zero_unit {
    levels |> stateDuration(fn: high, unit: 0s)
}

@error("runtime", /got an out-of-order timestamp/)
testcase refuses_a_duration_from_before_1970 {
    array.from(rows: [{_time: 1969-12-31T23:59:00Z, _value: 1}]) |> stateDuration(fn: (r) => r._value > 0)
}
