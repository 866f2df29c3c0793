import "array"
import "math"
import "testing"

nan = math.NaN()
infinity = math.mInf(sign: 1)

// These results are held by goldens, which allow for a difference in the last digits.
tabulate = (fn, at) => array.from(rows: at |> array.map(fn: (x) => ({x: x, y: fn(x: x)})))

testcase sqrt_is_nan_below_zero {
    tabulate(fn: math.sqrt, at: [0.0, 2.0, 4.0, -1.0, infinity])
}

testcase cbrt_takes_negative_numbers {
    tabulate(fn: math.cbrt, at: [27.0, -8.0, 2.0, -infinity])
}

testcase exp_overflows_and_underflows {
    tabulate(fn: math.exp, at: [0.0, 1.0, -2.5, 710.0, -800.0])
}

testcase exp2_overflows_and_underflows {
    tabulate(fn: math.exp2, at: [10.0, -2.0, 0.5, 1024.0, -1080.0])
}

testcase expm1_is_precise_near_zero {
    tabulate(fn: math.expm1, at: [0.000000000001, -0.5, 3.0, -infinity])
}

testcase log_is_infinite_at_zero {
    tabulate(fn: math.log, at: [1.0, 10.0, 0.5, 0.0, -1.0, infinity])
}

testcase log10_is_infinite_at_zero {
    tabulate(fn: math.log10, at: [1.0, 2.0, 100.0, 0.0, -1.0])
}

testcase log2_is_infinite_at_zero {
    tabulate(fn: math.log2, at: [1.0, 10.0, 0.0, -1.0])
}

testcase log1p_is_precise_near_zero {
    tabulate(fn: math.log1p, at: [0.000000000001, 9.0, -1.0, -2.0])
}

testcase log2_is_exact_for_powers_of_two {
    testing.assertEqualValues(got: math.log2(x: 1024.0), want: 10.0)
    testing.assertEqualValues(got: math.log2(x: 0.125), want: -3.0)
}

testcase log10_of_a_power_of_ten_may_fall_short {
    testing.assertEqualValues(got: math.floor(x: math.log10(x: 1000.0)), want: 3.0)
    testing.assertEqualValues(got: math.floor(x: math.log10(x: 1000000000000000.0)), want: 14.0)
}

testcase pow_takes_whole_exponents {
    testing.assertEqualValues(got: math.pow(x: 2.0, y: 10.0), want: 1024.0)
    testing.assertEqualValues(got: math.pow(x: 2.0, y: -2.0), want: 0.25)
    testing.assertEqualValues(got: math.pow(x: -8.0, y: 3.0), want: -512.0)
}

testcase pow_takes_fractional_exponents {
    tabulate(fn: (x) => math.pow(x: 9.0, y: x), at: [0.5, -0.5, 0.3, 2.75])
}

testcase pow_of_a_negative_base_needs_a_whole_exponent {
    testing.assertEqualValues(got: string(v: math.pow(x: -8.0, y: 0.5)), want: "NaN")
}

testcase pow_gives_one_even_with_nan {
    testing.assertEqualValues(got: math.pow(x: nan, y: 0.0), want: 1.0)
    testing.assertEqualValues(got: math.pow(x: 1.0, y: nan), want: 1.0)
    testing.assertEqualValues(got: math.pow(x: -1.0, y: infinity), want: 1.0)
}

testcase pow_of_zero_keeps_its_sign_for_odd_exponents {
    testing.assertEqualValues(got: math.pow(x: -0.0, y: -1.0), want: float(v: "-Inf"))
    testing.assertEqualValues(got: math.pow(x: -0.0, y: -2.0), want: float(v: "+Inf"))
}

testcase pow10_takes_an_int {
    testing.assertEqualValues(got: math.pow10(n: 3), want: 1000.0)
    testing.assertEqualValues(got: math.pow10(n: -2), want: 0.01)
    testing.assertEqualValues(got: math.pow10(n: 0), want: 1.0)
}

testcase pow10_overflows_and_underflows {
    testing.assertEqualValues(got: math.pow10(n: 309), want: float(v: "+Inf"))
    testing.assertEqualValues(got: math.pow10(n: -324), want: 0.0)
}

testcase hypot_gives_the_long_side {
    testing.assertEqualValues(got: math.hypot(p: 3.0, q: -4.0), want: 5.0)
    testing.assertEqualValues(got: math.hypot(p: 0.0, q: 0.0), want: 0.0)
}

testcase hypot_does_not_overflow_on_the_way {
    testing.assertEqualValues(got: math.hypot(p: float(v: "1e200"), q: float(v: "1e200")) < infinity, want: true)
}

testcase hypot_puts_infinity_before_nan {
    testing.assertEqualValues(got: math.hypot(p: infinity, q: nan), want: float(v: "+Inf"))
    testing.assertEqualValues(got: string(v: math.hypot(p: nan, q: 1.0)), want: "NaN")
}
