import "math"
import "testing"

testcase pi_and_e_are_the_nearest_floats {
    testing.assertEqualValues(got: math.pi, want: 3.141592653589793)
    testing.assertEqualValues(got: math.e, want: 2.718281828459045)
}

testcase phi_is_the_golden_ratio {
    testing.assertEqualValues(got: math.phi, want: 1.618033988749895)
}

testcase square_roots_are_the_nearest_floats {
    testing.assertEqualValues(got: math.sqrt2, want: 1.4142135623730951)
    testing.assertEqualValues(got: math.sqrte, want: 1.6487212707001282)
    testing.assertEqualValues(got: math.sqrtpi, want: 1.772453850905516)
    testing.assertEqualValues(got: math.sqrtphi, want: 1.272019649514069)
}

testcase logarithms_are_the_nearest_floats {
    testing.assertEqualValues(got: math.ln2, want: 0.6931471805599453)
    testing.assertEqualValues(got: math.log2e, want: 1.4426950408889634)
    testing.assertEqualValues(got: math.ln10, want: 2.302585092994046)
    testing.assertEqualValues(got: math.log10e, want: 0.4342944819032518)
}

testcase float_limits_are_those_of_ieee_754 {
    testing.assertEqualValues(got: math.maxfloat, want: float(v: "1.7976931348623157e+308"))
    testing.assertEqualValues(got: math.smallestNonzeroFloat, want: float(v: "5e-324"))
}

testcase integer_limits_have_64_bits {
    testing.assertEqualValues(got: string(v: math.maxint), want: "9223372036854775807")
    testing.assertEqualValues(got: string(v: math.minint), want: "-9223372036854775808")
    testing.assertEqualValues(got: string(v: math.maxuint), want: "18446744073709551615")
}

testcase integers_wrap_past_their_limits {
    testing.assertEqualValues(got: math.maxint + 1 == math.minint, want: true)
    testing.assertEqualValues(got: math.maxuint + uint(v: 1), want: uint(v: 0))
}

testcase floats_overflow_and_underflow_past_their_limits {
    testing.assertEqualValues(got: math.maxfloat * 2.0, want: float(v: "+Inf"))
    testing.assertEqualValues(got: math.smallestNonzeroFloat / 2.0, want: 0.0)
}
