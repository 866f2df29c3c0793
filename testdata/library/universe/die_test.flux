import "array"
import "testing"

numbers = array.from(rows: [{_value: 50}, {_value: 20}, {_value: 40}, {_value: 10}, {_value: 30}])

@error("runtime", /pump is dry/)
testcase stops_with_the_message {
    die(msg: "pump is dry")
}

@error("runtime", /too low/)
testcase stops_inside_map {
    numbers |> map(fn: (r) => ({r with ok: if r._value > 15 then true else die(msg: "too low")}))
}

testcase branch_not_taken_is_harmless {
    testing.assertEqualValues(got: if true then 1 else die(msg: "never"), want: 1)
}
