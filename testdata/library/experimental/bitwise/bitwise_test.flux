import "experimental/bitwise"
import "testing"

testcase and_keeps_common_bits {
    testing.assertEqualValues(got: bitwise.sand(a: -90, b: 3), want: 2)
    testing.assertEqualValues(got: bitwise.uand(a: uint(v: 90), b: uint(v: 3)), want: uint(v: 2))
}

testcase or_keeps_bits_of_either {
    testing.assertEqualValues(got: bitwise.sor(a: -90, b: 3), want: -89)
    testing.assertEqualValues(got: bitwise.uor(a: uint(v: 90), b: uint(v: 3)), want: uint(v: 91))
}

testcase xor_keeps_differing_bits {
    testing.assertEqualValues(got: bitwise.sxor(a: -90, b: 3), want: -91)
    testing.assertEqualValues(got: bitwise.uxor(a: uint(v: 90), b: uint(v: 3)), want: uint(v: 89))
}

testcase clear_drops_the_bits_of_b {
    testing.assertEqualValues(got: bitwise.sclear(a: -90, b: 3), want: -92)
    testing.assertEqualValues(got: bitwise.uclear(a: uint(v: 90), b: uint(v: 3)), want: uint(v: 88))
}

testcase not_inverts_every_bit {
    testing.assertEqualValues(got: bitwise.snot(a: -90), want: 89)
    testing.assertEqualValues(got: bitwise.unot(a: uint(v: 90)), want: uint(v: "18446744073709551525"))
}

testcase left_shift_multiplies {
    testing.assertEqualValues(got: bitwise.slshift(a: -90, b: 3), want: -720)
    testing.assertEqualValues(got: bitwise.ulshift(a: uint(v: 90), b: uint(v: 3)), want: uint(v: 720))
}

testcase right_shift_divides {
    testing.assertEqualValues(got: bitwise.srshift(a: -90, b: 3), want: -12)
    testing.assertEqualValues(got: bitwise.urshift(a: uint(v: 90), b: uint(v: 3)), want: uint(v: 11))
}
