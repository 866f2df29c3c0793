// Attributes, and the declarations that only the type checker reads.
//
// Specification: Attributes
// Specification: System built-ins
// Specification: Type expressions
import "testing"

testcase attribute_without_parameters_is_ignored {
    @note
    n = 1
    testing.assertEqualValues(got: n, want: 1)
}

testcase attribute_with_parameters_is_ignored {
    @note("a", 2)
    n = 1
    testing.assertEqualValues(got: n, want: 1)
}

testcase attributes_stack {
    @first()
    @second("x")
    n = 2
    testing.assertEqualValues(got: n, want: 2)
}

testcase builtin_of_a_basic_type {
    builtin answer : int
    f = () => answer + 1
    testing.assertEqualValues(got: 1, want: 1)
}

testcase builtin_of_collection_types {
    builtin lookup : (names: [string], table: [string: float]) => stream[{v: int}]
    testing.assertEqualValues(got: 1, want: 1)
}

testcase builtin_with_optional_and_pipe_parameters {
    builtin step : (<-tables: stream[A], ?n: int) => stream[A]
    testing.assertEqualValues(got: 1, want: 1)
}

testcase builtin_with_an_open_record {
    builtin pick : (r: {A with v: B}) => B
    testing.assertEqualValues(got: 1, want: 1)
}

testcase builtin_with_constraints {
    builtin most : (a: A, b: A) => A where A: Comparable + Addable
    testing.assertEqualValues(got: 1, want: 1)
}

@error("type", /expected int but found string/)
testcase builtin_type_is_enforced {
    builtin twice : (n: int) => int
    f = () => twice(n: "a")
    got = 1
}

@error("type", /bool is not Addable/)
testcase builtin_constraint_is_enforced {
    builtin add : (a: A) => A where A: Addable
    f = () => add(a: true)
    got = 1
}
