import "array"
import "math"
import "testing"

nan = math.NaN()
infinity = math.mInf(sign: 1)

// These results are held by goldens, which allow for a difference in the last digits.
tabulate = (fn, at) => array.from(rows: at |> array.map(fn: (x) => ({x: x, y: fn(x: x)})))

testcase erf_levels_off_at_one {
    tabulate(fn: math.erf, at: [0.0, 0.001, 0.5, -1.0, 4.0, 7.0, -infinity, nan])
}

testcase erfc_is_precise_in_the_tail {
    tabulate(fn: math.erfc, at: [0.0, 0.5, -1.0, 3.0, 8.0, 30.0, -infinity])
}

testcase erfinv_is_infinite_at_one {
    tabulate(fn: math.erfinv, at: [0.0, 0.000000001, 0.3, -0.85, 0.9999999, 1.0, -1.0, 1.1])
}

testcase erfcinv_is_infinite_at_zero_and_two {
    tabulate(fn: math.erfcinv, at: [0.0, 0.15, 1.0, 1.5, 2.0, -0.1])
}

testcase gamma_extends_the_factorial {
    tabulate(fn: math.gamma, at: [1.0, 5.0, 0.5, 3.7, -0.5, -1.5])
}

testcase gamma_has_poles_and_overflows {
    tabulate(fn: math.gamma, at: [0.0, -0.0, -1.0, 172.0, infinity, -infinity])
}

testcase j0_oscillates {
    tabulate(fn: math.j0, at: [0.0, 0.5, -1.9, 5.0, 100.0, 100000000.0, infinity])
}

testcase j1_is_odd {
    tabulate(fn: math.j1, at: [0.0, 0.5, -0.5, 5.0, 100.0, infinity])
}

testcase y0_is_nan_below_zero {
    tabulate(fn: math.y0, at: [0.1, 1.0, 12.0, 100000000.0, 0.0, -1.0, infinity])
}

testcase y1_is_nan_below_zero {
    tabulate(fn: math.y1, at: [0.1, 1.0, 12.0, 0.0, -1.0, infinity])
}

testcase lgamma_gives_the_sign_apart {
    array.from(rows: [{x: 1.0}, {x: 3.7}, {x: 200.0}, {x: -0.5}, {x: -1.5}, {x: -2.0}])
        |> map(fn: (r) => ({r with size: math.lgamma(x: r.x).lgamma, sign: math.lgamma(x: r.x).sign}))
}

testcase jn_takes_any_order {
    array.from(rows: [{n: 0}, {n: 1}, {n: 2}, {n: 5}, {n: 12}, {n: -3}])
        |> map(fn: (r) => ({r with right: math.jn(n: r.n, x: 4.0), left: math.jn(n: r.n, x: -4.0)}))
}

testcase jn_vanishes_at_zero_and_infinity {
    testing.assertEqualValues(got: math.jn(n: 2, x: 0.0), want: 0.0)
    testing.assertEqualValues(got: math.jn(n: 2, x: infinity), want: 0.0)
}

testcase yn_takes_any_order {
    array.from(rows: [{n: 0}, {n: 1}, {n: 2}, {n: 5}, {n: -3}])
        |> map(fn: (r) => ({r with y: math.yn(n: r.n, x: 4.0)}))
}

testcase yn_is_infinite_at_zero_and_nan_below {
    testing.assertEqualValues(got: math.yn(n: 2, x: 0.0), want: float(v: "-Inf"))
    testing.assertEqualValues(got: math.yn(n: -3, x: 0.0), want: float(v: "+Inf"))
    testing.assertEqualValues(got: string(v: math.yn(n: 2, x: -1.0)), want: "NaN")
}
