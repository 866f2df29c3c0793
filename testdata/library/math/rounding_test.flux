import "math"
import "testing"

nan = math.NaN()
infinity = math.mInf(sign: 1)

testcase ceil_rounds_up {
    testing.assertEqualValues(got: math.ceil(x: 1.2), want: 2.0)
    testing.assertEqualValues(got: math.ceil(x: -1.2), want: -1.0)
    testing.assertEqualValues(got: string(v: math.ceil(x: -0.4)), want: "-0")
}

testcase floor_rounds_down {
    testing.assertEqualValues(got: math.floor(x: 1.8), want: 1.0)
    testing.assertEqualValues(got: math.floor(x: -1.2), want: -2.0)
    testing.assertEqualValues(got: math.floor(x: -infinity), want: float(v: "-Inf"))
}

testcase trunc_rounds_towards_zero {
    testing.assertEqualValues(got: math.trunc(x: 1.9), want: 1.0)
    testing.assertEqualValues(got: math.trunc(x: -1.9), want: -1.0)
    testing.assertEqualValues(got: string(v: math.trunc(x: -0.3)), want: "-0")
}

testcase round_takes_halves_away_from_zero {
    testing.assertEqualValues(got: math.round(x: 2.5), want: 3.0)
    testing.assertEqualValues(got: math.round(x: -2.5), want: -3.0)
    testing.assertEqualValues(got: string(v: math.round(x: -0.4)), want: "-0")
}

testcase round_is_exact_next_to_a_half {
    testing.assertEqualValues(got: math.round(x: 0.49999999999999994), want: 0.0)
    testing.assertEqualValues(got: math.round(x: 4503599627370497.0), want: 4503599627370497.0)
}

testcase roundtoeven_takes_halves_to_the_even_number {
    testing.assertEqualValues(got: math.roundtoeven(x: 2.5), want: 2.0)
    testing.assertEqualValues(got: math.roundtoeven(x: 3.5), want: 4.0)
    testing.assertEqualValues(got: string(v: math.roundtoeven(x: -0.5)), want: "-0")
    testing.assertEqualValues(got: math.roundtoeven(x: 2.6), want: 3.0)
}

testcase mod_has_the_sign_of_the_dividend {
    testing.assertEqualValues(got: math.mod(x: -7.0, y: 3.0), want: -1.0)
    testing.assertEqualValues(got: math.mod(x: 5.5, y: -2.0), want: 1.5)
    testing.assertEqualValues(got: string(v: math.mod(x: -6.0, y: 3.0)), want: "-0")
}

testcase mod_takes_zero_and_infinity {
    testing.assertEqualValues(got: string(v: math.mod(x: 1.0, y: 0.0)), want: "NaN")
    testing.assertEqualValues(got: string(v: math.mod(x: infinity, y: 2.0)), want: "NaN")
    testing.assertEqualValues(got: math.mod(x: 2.0, y: infinity), want: 2.0)
}

testcase remainder_is_from_the_nearest_multiple {
    testing.assertEqualValues(got: math.remainder(x: 7.0, y: 3.0), want: 1.0)
    testing.assertEqualValues(got: math.remainder(x: 8.0, y: 3.0), want: -1.0)
    testing.assertEqualValues(got: math.remainder(x: 5.5, y: -2.0), want: -0.5)
}

testcase remainder_breaks_ties_to_the_even_multiple {
    testing.assertEqualValues(got: math.remainder(x: 5.0, y: 2.0), want: 1.0)
    testing.assertEqualValues(got: math.remainder(x: 7.0, y: 2.0), want: -1.0)
}

testcase modf_gives_both_parts_the_sign {
    testing.assertEqualValues(got: math.modf(f: -3.25).int, want: -3.0)
    testing.assertEqualValues(got: math.modf(f: -3.25).frac, want: -0.25)
    testing.assertEqualValues(got: string(v: math.modf(f: -2.0).frac), want: "-0")
}

testcase modf_of_infinity_has_no_fraction {
    testing.assertEqualValues(got: math.modf(f: infinity).int, want: float(v: "+Inf"))
    testing.assertEqualValues(got: string(v: math.modf(f: infinity).frac), want: "NaN")
}
