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

kinds = csv.from(csv: "
#datatype,string,long,long,boolean,unsignedLong,double,string,dateTime:RFC3339
#group,false,false,false,false,false,false,false,false
#default,_result,,,,,,,
,result,table,id,b,u,f,s,t
,,0,1,true,30,2.5,pear,2024-05-06T08:20:00Z
,,0,2,,,,,
,,0,3,false,10,-1.5,fig,2024-05-06T08:05:00Z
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

users = array.from(rows: [{id: 3, name: "cy"}, {id: 1, name: "al"}, {id: 2, name: "bo"}])

orders = array.from(rows: [
    {id: 2, total: 9.5},
    {id: 4, total: 1.25},
    {id: 1, total: 3.0},
    {id: 2, total: 7.0},
])

testcase gives_a_row {
    array.from(rows: [pets |> findRecord(fn: (key) => true, idx: 3)])
}

testcase chooses_by_key {
    row = temps |> findRecord(fn: (key) => key.room == "attic", idx: 1)
    testing.assertEqualValues(got: row._value, want: 21.0)
}

testcase no_table_gives_an_empty_record {
    testing.assertEqualValues(
        got: display(v: sales |> findRecord(fn: (key) => key.region == "north", idx: 0)),
        want: "{}",
    )
}

testcase no_row_gives_an_empty_record {
    testing.assertEqualValues(got: display(v: sales |> findRecord(fn: (key) => true, idx: 7)), want: "{}")
}

testcase null_cell_does_not_exist {
    row = kinds |> findRecord(fn: (key) => true, idx: 1)
    testing.assertEqualValues(got: exists row.u, want: false)
}

testcase gives_a_scalar_for_map {
    peak = temps |> group() |> max() |> findRecord(fn: (key) => true, idx: 0)
    temps |> map(fn: (r) => ({r with below: peak._value - r._value}))
}

testcase runs_inside_map {
    user = (id) => users |> filter(fn: (r) => r.id == id) |> findRecord(fn: (key) => true, idx: 0)
    orders |> filter(fn: (r) => r.id < 4) |> map(fn: (r) => ({r with name: user(id: r.id).name}))
}
