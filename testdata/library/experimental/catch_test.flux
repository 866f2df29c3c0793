import "array"
import "experimental"
import "regexp"
import "testing"

outcome = (fn) => {
    caught = experimental.catch(fn: fn)

    return if exists caught.code then "code ${caught.code}" else "no error"
}

testcase success_gives_the_value_alone {
    testing.assertEqualValues(
        got: display(v: experimental.catch(fn: () => 6 * 7)),
        want: "{code: <null>, msg: <null>, value: 42}",
    )
}

testcase failure_has_no_value {
    testing.assertEqualValues(got: exists experimental.catch(fn: () => die(msg: "valve stuck")).value, want: false)
}

testcase message_ends_with_the_cause {
    testing.assertEqualValues(
        got: experimental.catch(fn: () => die(msg: "valve stuck")).msg =~ /valve stuck$/,
        want: true,
    )
}

testcase bad_arguments_have_code_three {
    testing.assertEqualValues(got: outcome(fn: () => die(msg: "valve stuck")), want: "code 3")
    testing.assertEqualValues(got: outcome(fn: () => int(v: "x")), want: "code 3")
    testing.assertEqualValues(got: outcome(fn: () => [1][3]), want: "code 3")
}

testcase division_by_zero_has_code_nine {
    testing.assertEqualValues(got: outcome(fn: () => 1 / 0), want: "code 9")
}

testcase bad_pattern_has_code_two {
    testing.assertEqualValues(got: outcome(fn: () => regexp.compile(v: "(")), want: "code 2")
}

testcase inner_catch_hides_the_error_from_the_outer {
    testing.assertEqualValues(got: outcome(fn: () => experimental.catch(fn: () => 1 / 0)), want: "no error")
}

testcase stream_read_inside_is_covered {
    testing.assertEqualValues(
        got: outcome(fn: () => array.from(rows: [{z: 0}]) |> map(fn: (r) => ({q: 1 / r.z})) |> findColumn(fn: (key) => true, column: "q")),
        want: "code 9",
    )
}

@error("runtime", /cannot divide by zero/)
testcase stream_read_later_is_not_covered {
    experimental.catch(fn: () => array.from(rows: [{z: 0}]) |> map(fn: (r) => ({q: 1 / r.z}))).value
}
