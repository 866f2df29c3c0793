// Duration literals.
//
// Specification: Duration literals
import "array"
import "testing"

testcase duration_every_unit {
    array.from(rows: [{a: display(v: 1y2mo3w4d5h6m7s8ms9us10ns), b: display(v: 5µs), c: display(v: 1mo1m1ms), d: display(v: 0s), e: display(v: -1h30m), f: display(v: 90m)}])
}

testcase duration_units_repeated_or_out_of_order {
    array.from(rows: [{a: display(v: 30m1h), b: display(v: 1s1s), c: display(v: 1d1y)}])
}

testcase duration_leading_zero {
    array.from(rows: [{a: display(v: 05m), b: display(v: 1h05m), c: display(v: 00s)}])
}

testcase nanosecond_unit {
    testing.assertEqualValues(got: int(v: 1ns), want: 1)
}

testcase microsecond_unit {
    testing.assertEqualValues(got: int(v: 1us), want: 1000)
}

testcase micro_sign_unit {
    testing.assertEqualValues(got: int(v: 1µs), want: 1000)
}

testcase millisecond_unit {
    testing.assertEqualValues(got: int(v: 1ms), want: 1000000)
}

testcase second_unit {
    testing.assertEqualValues(got: int(v: 1s), want: 1000000000)
}

testcase minute_unit {
    testing.assertEqualValues(got: int(v: 1m), want: 60000000000)
}

testcase hour_unit {
    testing.assertEqualValues(got: int(v: 1h), want: 3600000000000)
}

testcase day_is_twenty_four_hours {
    testing.assertEqualValues(got: int(v: 1d) == int(v: 24h), want: true)
}

testcase week_is_seven_days {
    testing.assertEqualValues(got: int(v: 1w) == int(v: 7d), want: true)
}

testcase year_is_twelve_months {
    testing.assertEqualValues(got: string(v: 12mo), want: "1y")
}

testcase month_is_not_a_minute {
    testing.assertEqualValues(got: string(v: 1mo1m), want: "1mo1m")
}

testcase parts_are_summed {
    testing.assertEqualValues(got: int(v: 1h30m15s), want: 5415000000000)
}

testcase minus_applies_to_every_part {
    testing.assertEqualValues(got: string(v: -1mo5d), want: "-1mo5d")
}

testcase months_and_days_stay_apart {
    testing.assertEqualValues(got: string(v: 1mo45d), want: "1mo6w3d")
}
