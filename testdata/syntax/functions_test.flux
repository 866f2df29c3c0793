// Function literals and calls.
//
// Specification: Function literals
import "array"
import "testing"

testcase function_literal_forms {
    a = () => 1
    b = (x) => (y) => x - y
    c = (x=1, y=<-) => { z = x + y return z }
    d = (x) => ({x})
    array.from(rows: [{a: a(), b: b(x: 5)(y: 2), c: 2 |> c(), d: d(x: 4).x, e: ((x) => x)(x: 5), f: (((6)))}])
}

testcase function_of_no_parameters {
    testing.assertEqualValues(got: (() => 5)(), want: 5)
}

testcase parameters_with_trailing_comma {
    testing.assertEqualValues(got: ((a, b,) => a + b)(a: 1, b: 2), want: 3)
}

testcase arguments_with_trailing_comma {
    testing.assertEqualValues(got: ((a) => a)(a: 1,), want: 1)
}

testcase default_is_any_expression {
    testing.assertEqualValues(got: ((n=2 * 3) => n)(), want: 6)
}

testcase default_is_a_function {
    testing.assertEqualValues(got: ((f=(x) => x + 1) => f(x: 1))(), want: 2)
}

testcase record_body_needs_brackets {
    testing.assertEqualValues(got: (() => ({a: 1}))().a, want: 1)
}

testcase block_body_on_one_line {
    testing.assertEqualValues(got: (() => { a = 1 b = 2 return a + b })(), want: 3)
}

testcase body_extends_as_far_as_possible {
    f = (n) => n + 1 * 2
    testing.assertEqualValues(got: f(n: 1), want: 3)
}

testcase conditional_body {
    f = (n) => if n > 0 then "up" else "down"
    testing.assertEqualValues(got: f(n: -1), want: "down")
}

testcase function_returning_a_function {
    testing.assertEqualValues(got: ((a) => (b) => a - b)(a: 5)(b: 3), want: 2)
}
