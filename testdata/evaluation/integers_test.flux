// Arithmetic on 64-bit integers.
import "array"
import "testing"

testcase int_overflow_wraps_in_map {
    array.from(rows: [{top: 9223372036854775807, m: -1}])
        |> map(fn: (r) => ({a: r.top + 1, b: r.top * 3, c: (r.m - r.top) / r.m, d: r.top % 10, e: r.m / 2}))
        |> map(fn: (r) => r)
}

@error("runtime", /cannot divide by zero/)
testcase int_divide_by_zero {
    array.from(rows: [{a: 1 / 0}])
}

@error("runtime", /cannot mod zero/)
testcase int_modulo_zero {
    array.from(rows: [{a: 1 % 0}])
}

@error("runtime", /cannot divide by zero/)
testcase int_divide_by_zero_in_map {
    array.from(rows: [{n: 1, z: 0}])
        |> map(fn: (r) => ({a: r.n / r.z}))
}

@error("runtime", /cannot mod zero/)
testcase int_modulo_zero_in_filter {
    array.from(rows: [{n: 1, z: 0}])
        |> filter(fn: (r) => r.n % r.z == 0)
}

@error("runtime", /cannot divide by zero/)
testcase uint_divide_by_zero {
    array.from(rows: [{a: uint(v: 1) / uint(v: 0)}])
}

@error("runtime", /operand to unary expression is not a number value, got uint/)
testcase uint_negated {
    array.from(rows: [{a: -uint(v: 1)}])
}

@error("runtime", /unsupported type .*uint/)
testcase uint_negated_in_map {
    array.from(rows: [{u: uint(v: 1)}])
        |> map(fn: (r) => ({a: -r.u}))
}

testcase unary_plus_in_map {
    array.from(rows: [{n: 3, f: -1.5}])
        |> map(fn: (r) => ({a: +r.n, b: +r.f}))
        |> map(fn: (r) => r)
}

testcase int_power_gives_float {
    array.from(rows: [{a: 2 ^ 10, b: 0 ^ 0, c: 2 ^ -1, d: -1 ^ -3, e: -2 ^ 3, f: 2 ^ 62, g: 1 ^ -5}])
}

testcase int_power_does_not_wrap {
    array.from(rows: [{a: 2 ^ 63, b: 10 ^ 30, c: 0 ^ -1}])
}

testcase addition_wraps {
    testing.assertEqualValues(got: 9223372036854775807 + 1, want: -9223372036854775807 - 1)
}

testcase subtraction_wraps {
    testing.assertEqualValues(got: -9223372036854775807 - 2, want: 9223372036854775807)
}

testcase multiplication_wraps {
    testing.assertEqualValues(got: 4294967296 * 4294967296, want: 0)
}

testcase large_integers_are_exact {
    testing.assertEqualValues(got: 9007199254740992 + 1, want: 9007199254740993)
}

testcase division_truncates_toward_zero {
    testing.assertEqualValues(got: -7 / 2, want: -3)
}

testcase division_by_a_negative {
    testing.assertEqualValues(got: 7 / -2, want: -3)
}

testcase remainder_takes_the_dividends_sign {
    testing.assertEqualValues(got: -7 % 3, want: -1)
}

testcase remainder_by_a_negative {
    testing.assertEqualValues(got: 7 % -3, want: 1)
}

testcase smallest_divided_by_minus_one {
    testing.assertEqualValues(got: (-9223372036854775807 - 1) / -1, want: -9223372036854775807 - 1)
}

testcase smallest_negated_is_itself {
    testing.assertEqualValues(got: -(-9223372036854775807 - 1), want: -9223372036854775807 - 1)
}

testcase uint_subtraction_wraps {
    testing.assertEqualValues(got: uint(v: 0) - uint(v: 1), want: uint(v: "18446744073709551615"))
}

testcase uint_addition_wraps {
    testing.assertEqualValues(got: uint(v: "18446744073709551615") + uint(v: 2), want: uint(v: 1))
}

testcase uint_division_uses_all_bits {
    testing.assertEqualValues(got: uint(v: "18446744073709551615") / uint(v: 2), want: uint(v: 9223372036854775807))
}

testcase uint_remainder {
    testing.assertEqualValues(got: uint(v: 17) % uint(v: 5), want: uint(v: 2))
}

@error("runtime", /cannot mod zero/)
testcase uint_modulo_zero {
    got = uint(v: 1) % uint(v: 0)
}

testcase uint_multiplication_wraps {
    testing.assertEqualValues(got: uint(v: "9223372036854775808") * uint(v: 2), want: uint(v: 0))
}

testcase negative_power_of_an_int {
    testing.assertEqualValues(got: string(v: 2 ^ -1), want: "0.5")
}
