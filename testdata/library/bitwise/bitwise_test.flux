import "array"
import "bitwise"
import "internal/debug"
import "math"
import "testing"

testcase sand_keeps_common_bits {
    testing.assertEqualValues(got: bitwise.sand(a: 12, b: 10), want: 8)
    testing.assertEqualValues(got: bitwise.sand(a: -8, b: -3), want: -8)
    testing.assertEqualValues(got: bitwise.sand(a: 9007199254740993, b: -2), want: 9007199254740992)
}

testcase uand_keeps_common_bits {
    testing.assertEqualValues(got: bitwise.uand(a: uint(v: 12), b: uint(v: 10)), want: uint(v: 8))
    testing.assertEqualValues(got: bitwise.uand(a: math.maxuint, b: uint(v: 1)), want: uint(v: 1))
}

testcase sor_keeps_bits_of_either {
    testing.assertEqualValues(got: bitwise.sor(a: 12, b: 10), want: 14)
    testing.assertEqualValues(got: bitwise.sor(a: -8, b: -3), want: -3)
    testing.assertEqualValues(got: bitwise.sor(a: 9007199254740993, b: -2), want: -1)
}

testcase uor_keeps_bits_of_either {
    testing.assertEqualValues(got: bitwise.uor(a: uint(v: 12), b: uint(v: 10)), want: uint(v: 14))
    testing.assertEqualValues(got: bitwise.uor(a: math.maxuint, b: uint(v: 1)), want: uint(v: "18446744073709551615"))
}

testcase sxor_keeps_differing_bits {
    testing.assertEqualValues(got: bitwise.sxor(a: 12, b: 10), want: 6)
    testing.assertEqualValues(got: bitwise.sxor(a: -8, b: -3), want: 5)
    testing.assertEqualValues(got: bitwise.sxor(a: 9007199254740993, b: -2), want: -9007199254740993)
}

testcase uxor_keeps_differing_bits {
    testing.assertEqualValues(got: bitwise.uxor(a: uint(v: 12), b: uint(v: 10)), want: uint(v: 6))
    testing.assertEqualValues(got: bitwise.uxor(a: math.maxuint, b: uint(v: 1)), want: uint(v: "18446744073709551614"))
}

testcase sclear_drops_the_bits_of_b {
    testing.assertEqualValues(got: bitwise.sclear(a: 12, b: 10), want: 4)
    testing.assertEqualValues(got: bitwise.sclear(a: -8, b: -3), want: 0)
    testing.assertEqualValues(got: bitwise.sclear(a: 9007199254740993, b: -2), want: 1)
}

testcase uclear_drops_the_bits_of_b {
    testing.assertEqualValues(got: bitwise.uclear(a: uint(v: 12), b: uint(v: 10)), want: uint(v: 4))
    testing.assertEqualValues(
        got: bitwise.uclear(a: math.maxuint, b: uint(v: 1)),
        want: uint(v: "18446744073709551614"),
    )
}

testcase snot_inverts_every_bit {
    testing.assertEqualValues(got: bitwise.snot(a: 0), want: -1)
    testing.assertEqualValues(got: bitwise.snot(a: math.maxint), want: math.minint)
}

testcase unot_inverts_all_64_bits {
    testing.assertEqualValues(got: bitwise.unot(a: uint(v: 12)), want: uint(v: "18446744073709551603"))
}

testcase slshift_runs_into_the_sign {
    testing.assertEqualValues(got: bitwise.slshift(a: 5, b: 2), want: 20)
    testing.assertEqualValues(got: bitwise.slshift(a: 1, b: 63), want: math.minint)
}

testcase srshift_keeps_the_sign {
    testing.assertEqualValues(got: bitwise.srshift(a: 20, b: 2), want: 5)
    testing.assertEqualValues(got: bitwise.srshift(a: -5, b: 1), want: -3)
}

testcase ulshift_loses_high_bits {
    testing.assertEqualValues(
        got: bitwise.ulshift(a: math.maxuint, b: uint(v: 4)),
        want: uint(v: "18446744073709551600"),
    )
}

testcase urshift_brings_in_zeros {
    testing.assertEqualValues(
        got: bitwise.urshift(a: math.maxuint, b: uint(v: 4)),
        want: uint(v: "1152921504606846975"),
    )
}

testcase shift_past_the_width_leaves_only_the_sign {
    testing.assertEqualValues(got: bitwise.slshift(a: 1, b: 64), want: 0)
    testing.assertEqualValues(got: bitwise.srshift(a: -5, b: 900), want: -1)
    testing.assertEqualValues(got: bitwise.ulshift(a: uint(v: 1), b: math.maxuint), want: uint(v: 0))
}

testcase flag_is_tested_in_a_filter {
    array.from(rows: [{flags: 5}, {flags: 2}, {flags: -1}])
        |> filter(fn: (r) => bitwise.sand(a: r.flags, b: 4) != 0)
}

@error("runtime", /type conflict: uint != int/)
testcase unsigned_function_refuses_an_int_column {
    array.from(rows: [{flags: 3}]) |> debug.opaque() |> map(fn: (r) => ({out: bitwise.unot(a: r.flags)}))
}
