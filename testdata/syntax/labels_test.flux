// Label literals, which name a column to the type checker.
//
// Specification: Label literals
import "array"
import "testing"

testcase label_is_a_dot_and_a_name {
    testing.assertEqualValues(got: display(v: .depth), want: "depth")
}

testcase label_may_be_quoted {
    testing.assertEqualValues(got: display(v: ."two words"), want: "two words")
}

testcase dot_after_an_operand_is_a_member {
    rec = {depth: 4}
    testing.assertEqualValues(got: rec .depth, want: 4)
}

@error("type", /expected string but found \.a/)
testcase label_is_not_a_string {
    array.from(rows: [{a: 1, b: 2}]) |> keep(columns: [.a])
}
