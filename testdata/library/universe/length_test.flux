import "array"
import "testing"

numbers = array.from(rows: [{_value: 50}, {_value: 20}, {_value: 40}, {_value: 10}, {_value: 30}])

testcase counts_elements {
    testing.assertEqualValues(got: length(arr: ["a", "b", "c"]), want: 3)
}

testcase empty_array {
    testing.assertEqualValues(got: length(arr: []), want: 0)
}

testcase counts_only_the_outer_array {
    testing.assertEqualValues(got: [[1, 2], [3]] |> length(), want: 2)
}

@error("type", /stream/)
testcase refuses_a_stream {
    numbers |> length()
}

@error("type", /string/)
testcase refuses_a_string {
    length(arr: "abc")
}
