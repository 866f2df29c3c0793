import "array"
import "generate"
import "testing"

data = array.from(rows: [{n: 2}, {n: 5}])
addToEach = (n) => [10, 20] |> array.map(fn: (x) => x + n)

@error("runtime", /name \{"v" ""\} does not exist in scope/)
testcase map_cannot_define_a_function_with_parameters {
    data
        |> map(
            fn: (r) => {
                twice = (v) => v + v

                return {n: twice(v: r.n)}
            },
        )
}

@error("runtime", /name \{"x" ""\} does not exist in scope/)
testcase filter_cannot_pass_a_function_with_parameters {
    data |> filter(fn: (r) => length(arr: array.filter(arr: [3], fn: (x) => x > r.n)) > 0)
}

@error("runtime", /name \{"r" ""\} does not exist in scope/)
testcase array_map_cannot_hold_a_row_function {
    [1] |> array.map(fn: (x) => data |> filter(fn: (r) => r.n == x))
}

@error("runtime", /name \{"x" ""\} does not exist in scope/)
testcase the_refusal_does_not_wait_for_a_row {
    unused = generate.from(count: 1, fn: (n) => array.map(arr: [1], fn: (x) => x)[0], start: -1h, stop: 0h)

    data
}

testcase a_helper_defined_outside_may_define_functions {
    data |> map(fn: (r) => ({n: addToEach(n: r.n)[1]}))
}

testcase an_inner_function_may_reuse_the_name_of_a_parameter {
    testing.assertEqualValues(got: array.map(arr: [1], fn: (x) => array.map(arr: [7], fn: (x) => x)[0])[0], want: 7)
}

testcase an_inner_function_may_be_called_in_place {
    data |> map(fn: (r) => ({n: ((v) => v + v)(v: r.n)}))
}

testcase a_parameter_listed_twice_is_one {
    same = (a, a) => a

    testing.assertEqualValues(got: same(a: 1), want: 1)
}

testcase a_yield_in_a_callback_is_not_a_result {
    unread = ["lost"] |> array.map(fn: (x) => data |> yield(name: x))

    data |> count(column: "n")
}

testcase a_yield_in_a_helper_of_a_callback_is_a_result {
    show = (name) => data |> yield(name)
    unread = ["kept"] |> array.map(fn: (x) => show(name: x))
}
