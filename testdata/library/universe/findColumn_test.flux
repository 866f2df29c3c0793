import "array"
import "csv"
import "testing"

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

pets = array.from(rows: [
    {name: "rex", kind: "dog", age: 7},
    {name: "tom", kind: "cat", age: 3},
    {name: "ace", kind: "dog", age: 3},
    {name: "kit", kind: "cat", age: 9},
])

numbers = array.from(rows: [{_value: 50}, {_value: 20}, {_value: 40}, {_value: 10}, {_value: 30}])

testcase reads_only_the_first_table_that_passes {
    testing.assertEqualValues(
        got: display(v: sales |> findColumn(fn: (key) => key.region == "east", column: "sold")),
        want: "[3, 5]",
    )
}

testcase no_table_gives_an_empty_array {
    testing.assertEqualValues(
        got: length(arr: sales |> findColumn(fn: (key) => key.region == "north", column: "sold")),
        want: 0,
    )
}

testcase no_column_gives_an_empty_array {
    testing.assertEqualValues(got: length(arr: sales |> findColumn(fn: (key) => true, column: "price")), want: 0)
}

testcase keeps_nulls {
    cells = gaps |> findColumn(fn: (key) => true, column: "_value")
    testing.assertEqualValues(got: exists cells[0], want: false)
}

testcase feeds_contains {
    young = pets |> filter(fn: (r) => r.age < 5) |> findColumn(fn: (key) => true, column: "name")
    pets |> filter(fn: (r) => not contains(value: r.name, set: young))
}

@error("runtime", /must be 0 or 1/)
testcase reports_an_error_in_the_stream {
    cells = numbers |> toBool() |> findColumn(fn: (key) => true, column: "_value")
}
