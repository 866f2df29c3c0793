// Which names are in scope, and which may be bound again.
//
// Specification: Variables
// Specification: Blocks
// Specification: Assignment and scope
// Specification: Variable assignment
// Specification: Return statements
import "array"
import "strings"
import "testing"

@error("type", /variable "n" reassigned/)
testcase variable_reassigned {
    n = 1
    n = 2
    array.from(rows: [{n}])
}

@error("type", /variable "n" reassigned/)
testcase variable_reassigned_in_block {
    f = () => {
        n = 1
        n = 2

        return n
    }
    array.from(rows: [{a: f()}])
}

@error("type", /variable "n" reassigned/)
testcase parameter_reassigned_in_block {
    f = (n) => {
        n = n + 1

        return n
    }
    array.from(rows: [{a: f(n: 1)}])
}

testcase inner_binding_shadows_with_other_type {
    n = 1
    f = () => {
        before = n + 1
        n = "s${before}"

        return n
    }
    array.from(rows: [{a: f(), b: n}])
}

@error("type", /undefined identifier hidden/)
testcase block_variable_not_visible_outside {
    f = () => {
        hidden = 1

        return hidden
    }
    array.from(rows: [{a: hidden}])
}

@error("type", /expected a function but found int/)
testcase redefined_prelude_name_no_longer_callable {
    count = 3
    array.from(rows: [{_value: 1}])
        |> count()
}

testcase true_can_be_redefined {
    true = 0
    array.from(rows: [{a: true}])
}

@error("type", /undefined identifier null/)
testcase null_is_not_an_identifier {
    array.from(rows: [{a: 1 == null}])
}

@error("type", /missing return statement in block/)
testcase block_without_return {
    f = () => {
        n = 1
    }
    array.from(rows: [{a: 1}])
}

@error("type", /invalid return statement in function block/)
testcase statement_after_return {
    f = () => {
        return 1
        n = 2
    }
    array.from(rows: [{a: f()}])
}

@error("type", /invalid return statement in function block/)
testcase two_returns_in_block {
    f = () => {
        return 1
        return 2
    }
    array.from(rows: [{a: f()}])
}

testcase expression_statement_in_block {
    f = () => {
        1 + 1

        return 3
    }
    array.from(rows: [{a: f()}])
}

@error("type", /record is missing label upper/)
testcase unknown_package_member {
    array.from(rows: [{a: strings.upper(v: "x")}])
}

testcase variable_named_like_import {
    strings = strings.toUpper(v: "x")
    array.from(rows: [{a: strings}])
}

testcase parameter_shadows_import {
    f = (strings) => strings + 1
    array.from(rows: [{a: f(strings: 1), b: strings.toUpper(v: "x")}])
}

@error("type", /undefined identifier b/)
testcase name_used_before_its_assignment {
    a = b
    b = 1
    got = a
}

testcase parameter_hides_an_outer_name {
    n = 1
    f = (n) => n + "!"
    testing.assertEqualValues(got: f(n: "s"), want: "s!")
}

testcase outer_name_survives_shadowing {
    n = 1
    f = () => { n = 2 return n }
    testing.assertEqualValues(got: f() * 10 + n, want: 21)
}

@error("type", /undefined identifier inner/)
testcase parameter_is_not_visible_outside {
    f = (inner) => inner
    got = inner
}

testcase prelude_name_can_be_shadowed {
    sum = 3
    testing.assertEqualValues(got: sum + 1, want: 4)
}

testcase inner_binding_may_use_the_name_it_hides {
    n = 1
    f = () => { n = n + 1 return n }
    testing.assertEqualValues(got: f(), want: 2)
}

testcase two_blocks_may_bind_one_name {
    f = () => { v = 1 return v }
    g = () => { v = 2 return v }
    testing.assertEqualValues(got: f() + g(), want: 3)
}
