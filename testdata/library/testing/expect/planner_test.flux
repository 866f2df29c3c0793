import "testing"
import "testing/expect"

testcase rule_that_never_applies_has_a_count_of_zero {
    expect.planner(rules: ["NoSuchRule": 0])
    testing.assertEqualValues(got: 1 + 1, want: 2)
}
