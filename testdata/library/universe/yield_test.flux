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

pets = array.from(rows: [
    {name: "rex", kind: "dog", age: 7},
    {name: "tom", kind: "cat", age: 3},
    {name: "ace", kind: "dog", age: 3},
    {name: "kit", kind: "cat", age: 9},
])

numbers = array.from(rows: [{_value: 50}, {_value: 20}, {_value: 40}, {_value: 10}, {_value: 30}])

testcase names_a_result {
    numbers |> yield(name: "all")
}

testcase default_name {
    numbers |> yield()
}

testcase passes_its_tables_on {
    numbers |> yield(name: "before") |> limit(n: 1) |> yield(name: "after")
}

testcase one_source_gives_two_results {
    temps |> limit(n: 1) |> yield(name: "first")
    temps |> tail(n: 1) |> yield(name: "last")
}

testcase counts_even_when_assigned {
    kept = numbers |> yield(name: "assigned")
}

@error("runtime", /more than one call to yield/)
testcase refuses_a_name_twice {
    numbers |> yield(name: "same")
    pets |> yield(name: "same")
}
