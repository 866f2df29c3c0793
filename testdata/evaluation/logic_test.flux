// Logical operators and conditionals.
//
// Specification: Logical Operators
// Specification: Conditional Expressions
import "array"
import "internal/debug"
import "testing"

@error("runtime", /bool != int/)
testcase non_bool_column_in_logic_at_run_time {
    array.from(rows: [{n: 1}])
        |> debug.opaque()
        |> filter(fn: (r) => r.n and true)
}

testcase short_circuit {
    array.from(rows: [{
        a: false and die(msg: "and"),
        b: true or die(msg: "or"),
        c: if true then 1 else die(msg: "else"),
        d: if false then 1 / 0 else 2,
    }])
}

testcase true_and_false {
    testing.assertEqualValues(got: true and false, want: false)
}

testcase true_and_true {
    testing.assertEqualValues(got: true and true, want: true)
}

testcase false_or_true {
    testing.assertEqualValues(got: false or true, want: true)
}

testcase false_or_false {
    testing.assertEqualValues(got: false or false, want: false)
}

testcase not_false {
    testing.assertEqualValues(got: not false, want: true)
}

testcase and_skips_its_right_side {
    testing.assertEqualValues(got: false and 1 / 0 == 0, want: false)
}

testcase or_skips_its_right_side {
    testing.assertEqualValues(got: true or 1 / 0 == 0, want: true)
}

@error("runtime", /cannot divide by zero/)
testcase and_evaluates_its_right_side_if_needed {
    got = true and 1 / 0 == 0
}

testcase then_branch_alone_is_evaluated {
    testing.assertEqualValues(got: if true then 1 else 1 / 0, want: 1)
}

testcase else_branch_alone_is_evaluated {
    testing.assertEqualValues(got: if false then die(msg: "no") else "yes", want: "yes")
}

testcase first_true_condition_wins {
    n = 5
    got = if n > 9 then "high" else if n > 3 then "middle" else if n > 1 then "low" else "none"
    testing.assertEqualValues(got: got, want: "middle")
}

testcase conditional_chooses_a_stream {
    (if 1 > 2 then array.from(rows: [{n: 1}]) else array.from(rows: [{n: 2}])) |> yield()
}

testcase conditional_for_each_row {
    array.from(rows: [{n: 1}, {n: 5}]) |> map(fn: (r) => ({r with size: if r.n > 2 then "big" else "small"}))
}
