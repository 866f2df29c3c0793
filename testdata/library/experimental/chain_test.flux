import "array"
import "experimental"

users = array.from(rows: [{id: 3, name: "cy"}, {id: 1, name: "al"}, {id: 2, name: "bo"}])

numbers = array.from(rows: [{_value: 50}, {_value: 20}, {_value: 40}, {_value: 10}, {_value: 30}])

testcase gives_the_second_stream {
    experimental.chain(first: numbers, second: users)
}

@error("runtime", /must be 0 or 1/)
testcase reports_an_error_in_the_first {
    experimental.chain(first: numbers |> toBool(), second: users)
}
