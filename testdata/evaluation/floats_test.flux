// Arithmetic on IEEE 754 doubles.
import "array"
import "math"
import "testing"

testcase float_division_by_zero {
    array.from(rows: [{a: 1.0 / 0.0, b: -1.0 / 0.0, c: 0.0 / 0.0, d: 1.0 / -0.0}])
}

testcase float_modulo {
    array.from(rows: [{
        a: 5.5 % 2.0,
        b: -5.5 % 2.0,
        c: 5.5 % -2.0,
        d: 3.0 % math.mInf(sign: 1),
        e: string(v: -4.0 % 2.0),
    }])
}

testcase float_modulo_zero {
    array.from(rows: [{a: 5.5 % 0.0}])
}

testcase float_rounding_and_negative_zero {
    array.from(rows: [{
        a: string(v: 0.1 + 0.2),
        b: 0.1 + 0.2 == 0.3,
        c: -0.0,
        d: 0.0 == -0.0,
        e: string(v: 0.0 * -1.0),
        f: math.maxfloat * 2.0,
    }])
}

testcase float_power_in_map {
    array.from(rows: [{f: 1.5}])
        |> map(fn: (r) => ({a: r.f ^ 2.0 + r.f ^ r.f}))
}

testcase float_formatting_large {
    show = (v) => ({column: v, text: string(v), shown: display(v), inText: "${v}"})
    array.from(rows: [show(v: 100000.0), show(v: 1234567.0), show(v: 100000000000000000000.0), show(v: 1000000000000000000000.0), show(v: -123456789.125), show(v: math.mInf(sign: 1)), show(v: math.NaN())])
}

testcase sum_is_rounded_in_binary {
    testing.assertEqualValues(got: string(v: 0.1 + 0.2), want: "0.30000000000000004")
}

testcase positive_over_zero {
    testing.assertEqualValues(got: string(v: 1.0 / 0.0), want: "+Inf")
}

testcase negative_over_zero {
    testing.assertEqualValues(got: string(v: -1.0 / 0.0), want: "-Inf")
}

testcase zero_over_zero {
    testing.assertEqualValues(got: string(v: 0.0 / 0.0), want: "NaN")
}

testcase infinity_minus_infinity {
    testing.assertEqualValues(got: string(v: float(v: "+Inf") - float(v: "+Inf")), want: "NaN")
}

testcase overflow_gives_infinity {
    testing.assertEqualValues(got: string(v: 10.0 ^ 309.0), want: "+Inf")
}

testcase underflow_gives_zero {
    testing.assertEqualValues(got: string(v: 10.0 ^ -400.0), want: "0")
}

testcase fractional_power {
    testing.assertEqualValues(got: 27.0 ^ (1.0 / 3.0), want: 2.9999999999999996)
}

testcase root_of_a_negative {
    testing.assertEqualValues(got: string(v: (-8.0) ^ 0.5), want: "NaN")
}

testcase zero_to_the_zeroth {
    testing.assertEqualValues(got: 0.0 ^ 0.0, want: 1.0)
}

testcase remainder_keeps_the_fraction {
    testing.assertEqualValues(got: 5.5 % 2.0, want: 1.5)
}

testcase remainder_of_a_negative_float {
    testing.assertEqualValues(got: -5.5 % 2.0, want: -1.5)
}

testcase zeros_of_both_signs_are_equal {
    testing.assertEqualValues(got: 0.0 == -0.0, want: true)
}

testcase small_float_has_no_exponent {
    testing.assertEqualValues(got: string(v: 1.0 / 10000000000.0), want: "0.0000000001")
}
