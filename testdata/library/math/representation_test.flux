import "math"
import "testing"

nan = math.NaN()
infinity = math.mInf(sign: 1)

testcase float64bits_gives_the_layout {
    testing.assertEqualValues(got: math.float64bits(f: 1.0), want: uint(v: "4607182418800017408"))
    testing.assertEqualValues(got: math.float64bits(f: -0.0), want: uint(v: "9223372036854775808"))
    testing.assertEqualValues(got: math.float64bits(f: infinity), want: uint(v: "9218868437227405312"))
}

testcase float64frombits_reads_the_layout {
    testing.assertEqualValues(got: math.float64frombits(b: uint(v: "4591870180066957722")), want: 0.1)
    testing.assertEqualValues(got: math.float64frombits(b: uint(v: 1)), want: float(v: "5e-324"))
    testing.assertEqualValues(got: string(v: math.float64frombits(b: math.maxuint)), want: "NaN")
}

testcase frexp_gives_a_fraction_from_a_half_up_to_one {
    testing.assertEqualValues(got: display(v: math.frexp(f: 8.0)), want: "{exp: 4, frac: 0.5}")
    testing.assertEqualValues(got: display(v: math.frexp(f: -0.3)), want: "{exp: -1, frac: -0.6}")
}

testcase frexp_normalises_subnormals {
    testing.assertEqualValues(
        got: display(v: math.frexp(f: math.smallestNonzeroFloat)),
        want: "{exp: -1073, frac: 0.5}",
    )
}

testcase frexp_leaves_zero_and_infinity {
    testing.assertEqualValues(got: display(v: math.frexp(f: 0.0)), want: "{exp: 0, frac: 0}")
    testing.assertEqualValues(got: display(v: math.frexp(f: infinity)), want: "{exp: 0, frac: +Inf}")
}

testcase ldexp_scales_by_a_power_of_two {
    testing.assertEqualValues(got: math.ldexp(frac: 0.75, exp: 4), want: 12.0)
    testing.assertEqualValues(got: math.ldexp(frac: 0.5, exp: -1073), want: float(v: "5e-324"))
}

testcase ldexp_overflows_and_underflows {
    testing.assertEqualValues(got: math.ldexp(frac: 1.0, exp: 1024), want: float(v: "+Inf"))
    testing.assertEqualValues(got: string(v: math.ldexp(frac: -1.0, exp: -5000)), want: "-0")
}

testcase logb_gives_the_binary_exponent {
    testing.assertEqualValues(got: math.logb(x: -1000.0), want: 9.0)
    testing.assertEqualValues(got: math.logb(x: 0.3), want: -2.0)
    testing.assertEqualValues(got: math.logb(x: 0.0), want: float(v: "-Inf"))
}

testcase ilogb_gives_it_as_an_int {
    testing.assertEqualValues(got: math.ilogb(x: 8.0), want: 3)
    testing.assertEqualValues(got: math.ilogb(x: math.smallestNonzeroFloat), want: -1074)
}

testcase ilogb_gives_32_bit_limits_where_there_is_none {
    testing.assertEqualValues(got: math.ilogb(x: 0.0), want: -2147483648)
    testing.assertEqualValues(got: math.ilogb(x: nan), want: 2147483647)
    testing.assertEqualValues(got: math.ilogb(x: -infinity), want: 2147483647)
}

testcase nextafter_takes_one_step {
    testing.assertEqualValues(got: math.nextafter(x: 1.0, y: 2.0), want: 1.0000000000000002)
    testing.assertEqualValues(got: math.nextafter(x: -1.0, y: 0.0), want: -0.9999999999999999)
    testing.assertEqualValues(got: math.nextafter(x: 5.0, y: 5.0), want: 5.0)
}

testcase nextafter_steps_off_zero_and_infinity {
    testing.assertEqualValues(got: math.nextafter(x: 0.0, y: -1.0), want: float(v: "-5e-324"))
    testing.assertEqualValues(got: math.nextafter(x: infinity, y: 0.0), want: float(v: "1.7976931348623157e+308"))
}
