// Function types: named, optional and pipe parameters.
//
// Specification: Function types
import "array"
import "math"
import "strings"
import "testing"

testcase default_overridden_with_other_type {
    f = (v=1) => v
    array.from(rows: [{a: f(v: "s")}])
}

@error("type", /expected int but found string/)
testcase default_conflicts_with_body {
    f = (v="s") => v + 1
    array.from(rows: [{a: f(v: 1)}])
}

@error("type", /undefined identifier a/)
testcase default_refers_to_other_parameter {
    f = (a, b=a) => a + b
    array.from(rows: [{a: f(a: 1)}])
}

testcase required_after_optional_parameter {
    f = (a=1, b) => a - b
    array.from(rows: [{a: f(b: 5)}])
}

@error("type", /missing required argument b/)
testcase missing_required_argument {
    f = (a, b) => a + b
    array.from(rows: [{a: f(a: 1)}])
}

@error("type", /found unexpected argument column/)
testcase misspelt_builtin_argument {
    array.from(rows: [{n: 1}])
        |> sort(column: ["n"])
}

@error("type", /expected \[string\] \(array\) but found string/)
testcase string_for_array_argument {
    array.from(rows: [{n: 1}])
        |> group(columns: "n")
}

@error("type", /expected duration but found string/)
testcase string_for_duration_argument {
    array.from(rows: [{_time: 2029-01-01, _value: 1}])
        |> timeShift(duration: "1h")
}

@error("type", /expected float but found int/)
testcase int_for_float_argument {
    array.from(rows: [{a: math.sqrt(x: 16)}])
}

@error("type", /expected a function but found int/)
testcase call_of_non_function {
    n = 3
    array.from(rows: [{a: n()}])
}

testcase pipe_parameter_passed_by_name {
    f = (v=<-, k) => v * k
    array.from(rows: [{a: 3 |> f(k: 2), b: f(v: 4, k: 2)}])
}

@error("type", /missing required argument v/)
testcase pipe_parameter_missing {
    f = (v=<-) => v
    array.from(rows: [{a: f()}])
}

@error("type", /function types can have at most one pipe parameter/)
testcase two_pipe_parameters {
    f = (a=<-, b=<-) => a + b
    array.from(rows: [{a: 1 |> f(b: 2)}])
}

@error("type", /a pipe literal may only be used as a default value for an argument in/)
testcase pipe_literal_as_value {
    v = <-
    array.from(rows: [{a: 1}])
}

@error("type", /missing required argument tables/)
testcase forgotten_pipe_operator {
    array.from(rows: [{_value: 1}])
        sum()
}

testcase higher_order_composition {
    compose = (f, g) => (v) => g(v: f(v))
    h = compose(f: (v) => v * 2, g: (v) => "n=${v}")
    twice = (f) => compose(f: f, g: f)
    array.from(rows: [{a: h(v: 4), b: twice(f: (v) => v + "!")(v: "hi"), c: twice(f: (v) => v * v)(v: 3)}])
}

@error("type", /found unexpected argument k/)
testcase callback_with_extra_required_parameter {
    apply = (f) => f(v: 2)
    array.from(rows: [{a: apply(f: (v, k) => v * k)}])
}

testcase callback_pipe_parameter_name_is_free {
    apply = (f) => 2 |> f()
    array.from(rows: [{a: apply(f: (x=<-) => x + 1), b: apply(f: (y=<-) => y * 10)}])
}

testcase callback_pipe_parameter_called_by_name {
    apply = (f) => f(v: 2)
    array.from(rows: [{a: apply(f: (v=<-) => v + 1)}])
}

testcase builtin_as_callback {
    apply = (f, v) => f(v)
    array.from(rows: [{a: apply(f: string, v: 1), b: apply(f: strings.toUpper, v: "x"), c: apply(f: float, v: "2.5")}])
}

testcase optional_argument_may_be_left_out {
    f = (a, b=10) => a + b
    testing.assertEqualValues(got: f(a: 1), want: 11)
}

@error("type", /found unexpected argument b/)
testcase argument_that_the_function_lacks {
    f = (a) => a
    got = f(a: 1, b: 2)
}

@error("type", /expected int but found string/)
testcase argument_of_the_wrong_type {
    f = (n) => n + 1
    got = f(n: "s")
}

@error("type", /missing pipe argument/)
testcase pipe_into_a_function_without_pipe_parameter {
    f = (n) => n
    got = 1 |> f(n: 2)
}

@error("type", /expected int but found string/)
testcase piped_value_of_the_wrong_type {
    f = (n=<-) => n + 1
    got = "s" |> f()
}

@error("type", /found unexpected argument y \(argument f\)/)
testcase callback_with_another_parameter_name {
    apply = (f) => f(x: 1)
    got = apply(f: (y) => y)
}

testcase callback_with_an_extra_optional_parameter {
    apply = (f) => f(x: 1)
    testing.assertEqualValues(got: apply(f: (x, y=2) => x + y), want: 3)
}

@error("type", /missing required argument x/)
testcase callback_with_too_few_parameters {
    apply = (f) => f(x: 1)
    got = apply(f: () => 1)
}

testcase branches_of_function_type {
    testing.assertEqualValues(got: (if true then (x) => x + 1 else (x) => x - 1)(x: 1), want: 2)
}

testcase parameter_named_twice_is_accepted {
    f = (a, a) => a
    testing.assertEqualValues(got: 1, want: 1)
}
