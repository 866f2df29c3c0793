// Testcase blocks, and one that extends another.
//
// Specification: Testcase statements
// Specification: package main
package main

import "array"
import "testing"

option offset = 1

base = 10

testcase sees_the_top_level_of_its_file {
    testing.assertEqualValues(got: base + offset, want: 11)
}

testcase binds_a_name {
    private = 1
    testing.assertEqualValues(got: private, want: 1)
}

@error("type", /undefined identifier private/)
testcase does_not_see_the_names_of_another {
    private
}

testcase stated_stream_is_a_result {
    rows = array.from(rows: [{n: base}])
    rows |> yield(name: "parent")
}

testcase child_runs_its_parent_at_super extends "testcases_test.stated_stream_is_a_result" {
    super()
    rows |> map(fn: (r) => ({n: r.n + offset})) |> yield(name: "child")
}

testcase grandchild_runs_the_whole_chain extends "testcases_test.child_runs_its_parent_at_super" {
    super()
    rows |> count(column: "n") |> yield(name: "grandchild")
}
