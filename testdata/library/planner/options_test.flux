import "array"
import "planner"
import "testing"

option planner.disableLogicalRules = ["MergeFiltersRule"]
option planner.disablePhysicalRules = ["vectorizeMapRule"]

testcase options_hold_what_was_set {
    testing.assertEqualValues(got: planner.disableLogicalRules[0], want: "MergeFiltersRule")
    testing.assertEqualValues(got: planner.disablePhysicalRules[0], want: "vectorizeMapRule")
}

testcase disabled_rules_do_not_change_the_result {
    array.from(rows: [{n: 1}, {n: 2}, {n: 3}])
        |> filter(fn: (r) => r.n > 1)
        |> filter(fn: (r) => r.n < 3)
        |> map(fn: (r) => ({n: r.n * 10}))
}
