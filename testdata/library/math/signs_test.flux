import "math"
import "testing"

nan = math.NaN()
infinity = math.mInf(sign: 1)

testcase abs_drops_the_sign {
    testing.assertEqualValues(got: math.abs(x: -2.5), want: 2.5)
    testing.assertEqualValues(got: math.abs(x: -0.0), want: 0.0)
    testing.assertEqualValues(got: math.abs(x: -infinity), want: float(v: "+Inf"))
}

testcase copysign_takes_the_sign_of_y {
    testing.assertEqualValues(got: math.copysign(x: 3.0, y: -1.0), want: -3.0)
    testing.assertEqualValues(got: math.copysign(x: -3.0, y: 1.0), want: 3.0)
    testing.assertEqualValues(got: math.copysign(x: 3.0, y: -0.0), want: -3.0)
}

testcase signbit_sees_negative_zero {
    testing.assertEqualValues(got: math.signbit(x: -1.0), want: true)
    testing.assertEqualValues(got: math.signbit(x: 0.0), want: false)
    testing.assertEqualValues(got: math.signbit(x: -0.0), want: true)
}

testcase dim_is_never_negative {
    testing.assertEqualValues(got: math.dim(x: 5.0, y: 3.0), want: 2.0)
    testing.assertEqualValues(got: math.dim(x: 3.0, y: 5.0), want: 0.0)
    testing.assertEqualValues(got: string(v: math.dim(x: infinity, y: infinity)), want: "NaN")
}

testcase max_and_min_pick_one {
    testing.assertEqualValues(got: math.mMax(x: -1.0, y: 2.0), want: 2.0)
    testing.assertEqualValues(got: math.mMin(x: -1.0, y: 2.0), want: -1.0)
}

testcase max_and_min_order_the_zeros {
    testing.assertEqualValues(got: math.mMax(x: -0.0, y: 0.0), want: 0.0)
    testing.assertEqualValues(got: string(v: math.mMin(x: 0.0, y: -0.0)), want: "-0")
}

testcase max_and_min_put_infinity_before_nan {
    testing.assertEqualValues(got: string(v: math.mMax(x: nan, y: 1.0)), want: "NaN")
    testing.assertEqualValues(got: math.mMax(x: nan, y: infinity), want: float(v: "+Inf"))
    testing.assertEqualValues(got: math.mMin(x: nan, y: -infinity), want: float(v: "-Inf"))
    testing.assertEqualValues(got: string(v: math.mMin(x: infinity, y: nan)), want: "NaN")
}

testcase inf_is_positive_unless_its_sign_is_negative {
    testing.assertEqualValues(got: math.mInf(sign: 0), want: float(v: "+Inf"))
    testing.assertEqualValues(got: math.mInf(sign: 42), want: float(v: "+Inf"))
    testing.assertEqualValues(got: math.mInf(sign: -42), want: float(v: "-Inf"))
}

testcase is_inf_minds_the_sign {
    testing.assertEqualValues(got: math.isInf(f: infinity, sign: 1), want: true)
    testing.assertEqualValues(got: math.isInf(f: infinity, sign: -1), want: false)
    testing.assertEqualValues(got: math.isInf(f: -infinity, sign: -7), want: true)
}

testcase is_inf_with_sign_zero_takes_either {
    testing.assertEqualValues(got: math.isInf(f: -infinity, sign: 0), want: true)
    testing.assertEqualValues(got: math.isInf(f: math.maxfloat, sign: 0), want: false)
    testing.assertEqualValues(got: math.isInf(f: nan, sign: 0), want: false)
}

testcase nan_equals_nothing {
    testing.assertEqualValues(got: math.NaN() == math.NaN(), want: false)
    testing.assertEqualValues(got: math.NaN() != math.NaN(), want: true)
}

testcase is_nan_is_false_for_infinity {
    testing.assertEqualValues(got: math.isNaN(f: nan), want: true)
    testing.assertEqualValues(got: math.isNaN(f: infinity), want: false)
}
