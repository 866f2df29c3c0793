// Precedence and associativity.
//
// Specification: Operators
// Specification: Operands and primary expressions
import "array"
import "testing"

testcase and_binds_tighter_than_or {
    array.from(rows: [{a: true or true and false, b: false and false or true, c: (true or true) and false}])
}

testcase arithmetic_precedence_and_left_associativity {
    array.from(rows: [{a: 2 + 3 * 4, b: 20 - 6 - 3, c: 100 / 10 / 5, d: 17 % 5 * 3, e: 3 * 17 % 5, f: 2.0 * 3.0 ^ 2.0, g: 8 - 7 % 4}])
}

testcase power_is_left_associative {
    array.from(rows: [{a: 2.0 ^ 3.0 ^ 2.0, b: 2.0 ^ (3.0 ^ 2.0), c: 4.0 ^ 0.5 ^ 3.0}])
}

testcase unary_minus_binds_tighter_than_power {
    n = 3.0
    array.from(rows: [{a: -3.0 ^ 2.0, b: -n ^ 2.0, c: 0.0 - n ^ 2.0, d: 2.0 ^ -2.0}])
}

@error("runtime", /unsupported operator "\+" to unary expression/)
testcase unary_plus_parses_but_fails_at_run_time {
    array.from(rows: [{a: +4}])
}

testcase not_and_exists_bind_looser_than_comparison {
    rec = {k: 1}
    array.from(rows: [{a: not 1 == 2, b: not true and false, c: not not true, d: exists rec.k + 1, e: not exists rec.k or true, f: exists rec.k == 9}])
}

testcase chained_comparisons_associate_left {
    array.from(rows: [{a: 1 < 2 == true, b: "kiwi" =~ /w/ != false, c: 1 == 2 == false, d: 1 + 1 >= 2}])
}

testcase pipe_into_call_of_any_callee {
    add = (n) => (v=<-) => v + n
    ops = {twice: (v=<-) => v * 2}
    array.from(rows: [{a: 1 |> add(n: 5)(), b: 4 |> ops.twice(), c: 4 |> ops["twice"](), d: 9 |> ((v=<-) => v - 1)()}])
}

testcase else_branch_extends_as_far_as_possible {
    inc = (v=<-) => v + 1
    array.from(rows: [{a: if true then 1 else 2 + 10, b: (if true then 1 else 2) + 10, c: if true then 1 else 2 |> inc(), d: if false then 1 else if false then 2 else 3, e: if if true then false else true then 4 else if true then if false then 5 else 6 else 7}])
}

testcase unary_plus_in_uncalled_function {
    never = (v) => +v - +2.5
    array.from(rows: [{a: 1}])
}

testcase brackets_override_precedence {
    testing.assertEqualValues(got: (2 + 3) * 4, want: 20)
}

testcase modulo_binds_like_multiplication {
    testing.assertEqualValues(got: 2 + 7 % 4 * 2, want: 8)
}

testcase subtraction_associates_left {
    testing.assertEqualValues(got: 10 - 3 - 2, want: 5)
}

testcase division_associates_left {
    testing.assertEqualValues(got: 64 / 8 / 2, want: 4)
}

testcase power_binds_tighter_than_division {
    testing.assertEqualValues(got: 8.0 / 2.0 ^ 2.0, want: 2.0)
}

testcase comparison_binds_looser_than_addition {
    testing.assertEqualValues(got: 1 + 2 < 2 + 2, want: true)
}

testcase match_binds_looser_than_addition {
    testing.assertEqualValues(got: "a" + "b" =~ /ab/, want: true)
}

testcase and_binds_looser_than_comparison {
    testing.assertEqualValues(got: 1 < 2 and 2 < 3, want: true)
}

testcase not_binds_tighter_than_or {
    testing.assertEqualValues(got: not true or true, want: true)
}

testcase pipe_binds_tighter_than_multiplication {
    inc = (v=<-) => v + 1
    testing.assertEqualValues(got: 2 * 3 |> inc(), want: 8)
}

testcase pipe_beside_unary_minus {
    inc = (v=<-) => v + 1
    testing.assertEqualValues(got: -3 |> inc(), want: -2)
}

testcase member_binds_tighter_than_minus {
    rec = {n: 2}
    testing.assertEqualValues(got: -rec.n, want: -2)
}

testcase index_call_and_member_chain {
    testing.assertEqualValues(got: [() => ({a: [7]})][0]().a[0], want: 7)
}
