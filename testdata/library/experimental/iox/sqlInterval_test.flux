import "experimental/iox"
import "testing"

testcase spells_every_unit {
    testing.assertEqualValues(
        got: iox.sqlInterval(d: 1y2mo3w4d5h6m7s),
        want: "1 years 2 months 3 weeks 4 days 5 hours 6 minutes 7 seconds",
    )
}

testcase spells_parts_of_a_second {
    testing.assertEqualValues(got: iox.sqlInterval(d: 8ms9us10ns), want: "8 milliseconds 9 microseconds 10 nanoseconds")
}

testcase carries_into_larger_units {
    testing.assertEqualValues(got: iox.sqlInterval(d: 90m), want: "1 hours 30 minutes")
}

testcase spells_zero_in_nanoseconds {
    testing.assertEqualValues(got: iox.sqlInterval(d: 0s), want: "0 nanoseconds")
}

testcase sets_the_sign_apart {
    testing.assertEqualValues(got: iox.sqlInterval(d: -1h), want: "- 1 hours")
}
