// Type variables, and where a binding is generalised.
//
// Specification: Type variables
// Specification: Parametric Polymorphism
// Specification: Ad hoc Polymorphism
import "array"
import "testing"

testcase identity_used_at_several_types {
    same = (v) => v
    array.from(rows: [{a: same(v: 1), b: same(v: "s"), c: same(v: 2.5), d: same(v: same)(v: true)}])
}

testcase local_binding_is_generalised {
    f = (n) => {
        pair = (v) => ({v, n})

        return {a: pair(v: 1).v, b: pair(v: "s").v, c: pair(v: true).n}
    }
    array.from(rows: [f(n: 2.5)])
}

@error("type", /expected float but found int/)
testcase alias_of_parameter_is_not_generalised {
    f = (n) => {
        m = n

        return {a: m + 1, b: m + 1.0}
    }
    array.from(rows: [{a: 1}])
}

testcase alias_and_record_field_stay_polymorphic {
    same = (v) => v
    alias = same
    box = {same}
    array.from(rows: [{a: alias(v: 1), b: alias(v: "s"), c: box.same(v: 2.5), d: box.same(v: true)}])
}

testcase call_result_is_generalised {
    make = () => (v) => v
    same = make()
    array.from(rows: [{a: same(v: 1), b: same(v: "s")}])
}

testcase empty_array_binding_is_polymorphic {
    none = []
    array.from(rows: [{a: length(arr: if true then none else [1]), b: length(arr: if true then none else ["s"])}])
}

@error("type", /recursive types not supported/)
testcase self_application_occurs_check {
    f = (g) => g(g: g)
    array.from(rows: [{a: 1}])
}

@error("type", /recursive types not supported/)
testcase array_containing_own_element_type {
    f = (v) => [v, [v]]
    array.from(rows: [{a: 1}])
}

@error("type", /expected string but found int/)
testcase error_in_uncalled_function {
    unused = () => "v" + 1
    array.from(rows: [{a: 1}])
}

testcase inferred_signatures_of_operators {
    array.from(rows: [{
        add: display(v: (a, b) => a + b),
        sub: display(v: (a, b) => a - b),
        mul: display(v: (a, b) => a * b),
        lt: display(v: (a, b) => a < b),
        neg: display(v: (a) => -a),
        re: display(v: (a, b) => a =~ b),
    }])
}

testcase inferred_signatures_of_structures {
    array.from(rows: [{
        a: display(v: (r) => r.x + r.y),
        b: display(v: (r) => ({r with z: 1})),
        c: display(v: (xs, i) => xs[i]),
        d: display(v: (k, v) => [k: v]),
        e: display(v: (t=<-, n=1, f) => f(x: t)),
    }])
}

testcase pair_of_two_types {
    pair = (a, b) => ({a, b})
    testing.assertEqualValues(got: pair(a: 1, b: "s").b + pair(a: "t", b: 2).a, want: "st")
}

testcase apply_at_two_types {
    apply = (f, x) => f(x: x)
    got = apply(f: (x) => x + 1, x: 1) == 2 and apply(f: (x) => not x, x: false)
    testing.assertEqualValues(got: got, want: true)
}

testcase first_element_of_any_array {
    head = (xs) => xs[0]
    testing.assertEqualValues(got: head(xs: ["a"]) + string(v: head(xs: [1])), want: "a1")
}

testcase one_function_adds_ints_and_strings {
    add = (a, b) => a + b
    testing.assertEqualValues(got: add(a: "n", b: string(v: add(a: 1, b: 2))), want: "n3")
}

@error("type", /expected int but found string/)
testcase shared_variable_ties_two_arguments {
    choose = (a, b) => if true then a else b
    got = choose(a: 1, b: "s")
}

@error("type", /expected int but found string/)
testcase result_takes_the_argument_type {
    same = (v) => v
    got = same(v: 1) + "s"
}

@error("type", /expected string but found int/)
testcase parameter_is_not_polymorphic {
    both = (f) => ({a: f(v: 1), b: f(v: "s")})
    got = 1
}

@error("type", /undefined identifier loop/)
testcase function_cannot_name_itself {
    loop = (n) => loop(n: n)
    got = 1
}

@error("type", /undefined identifier second/)
testcase function_cannot_name_a_later_one {
    first = () => second()
    second = () => 1
    got = 1
}
