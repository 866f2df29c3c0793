// Date and time literals.
//
// Specification: Date and time literals
import "array"
import "testing"

testcase date_time_leap_second {
    array.from(rows: [{a: 2016-12-31T23:59:60Z}])
}

testcase date_alone_is_midnight_utc {
    testing.assertEqualValues(got: 2021-07-04, want: 2021-07-04T00:00:00Z)
}

testcase time_in_utc {
    testing.assertEqualValues(got: 2021-07-04T09:08:07Z, want: 2021-07-04T09:08:07Z)
}

testcase positive_offset_is_subtracted {
    testing.assertEqualValues(got: 2021-07-04T09:08:07+05:30, want: 2021-07-04T03:38:07Z)
}

testcase negative_offset_is_added {
    testing.assertEqualValues(got: 2021-07-04T22:00:00-07:00, want: 2021-07-05T05:00:00Z)
}

testcase fraction_of_one_digit {
    testing.assertEqualValues(got: int(v: 1970-01-01T00:00:00.5Z), want: 500000000)
}

testcase fraction_of_nine_digits {
    testing.assertEqualValues(got: int(v: 1970-01-01T00:00:00.000000001Z), want: 1)
}

testcase fraction_past_nanoseconds_is_cut {
    testing.assertEqualValues(got: int(v: 1970-01-01T00:00:00.0000000019Z), want: 1)
}

testcase time_before_the_epoch {
    testing.assertEqualValues(got: int(v: 1969-12-31T23:59:59Z), want: -1000000000)
}

testcase leap_day_exists {
    testing.assertEqualValues(got: 2024-02-29, want: 2024-02-29T00:00:00Z)
}

testcase one_instant_in_two_offsets {
    testing.assertEqualValues(got: 2021-01-01T01:00:00+01:00 == 2021-01-01T00:00:00Z, want: true)
}

testcase spaced_date_is_subtraction {
    testing.assertEqualValues(got: 2021 - 10 - 11, want: 2000)
}
