import "array"
import "csv"
import "math"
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

testcase finds_an_int {
    testing.assertEqualValues(got: contains(value: 2, set: [1, 2]), want: true)
}

testcase strings_are_case_sensitive {
    testing.assertEqualValues(got: contains(value: "A", set: ["a"]), want: false)
}

testcase finds_a_uint {
    testing.assertEqualValues(got: contains(value: uint(v: 2), set: [uint(v: 2)]), want: true)
}

testcase times_are_compared_as_instants {
    testing.assertEqualValues(got: contains(value: 2024-05-06T10:00:00+02:00, set: [2024-05-06T08:00:00Z]), want: true)
}

testcase durations_are_compared_by_length {
    testing.assertEqualValues(got: contains(value: 1h, set: [60m]), want: true)
}

testcase empty_set_holds_nothing {
    testing.assertEqualValues(got: contains(value: true, set: []), want: false)
}

testcase nan_is_never_found {
    testing.assertEqualValues(got: contains(value: math.NaN(), set: [math.NaN()]), want: false)
}

testcase null_is_never_found {
    gaps |> map(fn: (r) => ({r with found: contains(value: r._value, set: [0, 2])}))
}

testcase filters_rows {
    pets |> filter(fn: (r) => contains(value: r.name, set: ["kit", "rex", "zed"]))
}

@error("runtime", /type conflict: int != float/)
testcase refuses_a_column_of_another_type {
    temps |> filter(fn: (r) => contains(value: r._value, set: [9, 21]))
}

@error("type", /string/)
testcase refuses_a_set_of_another_type {
    contains(value: 1, set: ["1"])
}
