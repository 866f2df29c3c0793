import "date"
import "testing"
import "timezone"

option now = () => 2023-08-16T10:47:13.123456789Z

berlin = timezone.location(name: "Europe/Berlin")

testcase to_milliseconds {
    testing.assertEqualValues(got: date.truncate(t: now(), unit: 1ms), want: 2023-08-16T10:47:13.123Z)
}

testcase to_hours {
    testing.assertEqualValues(got: date.truncate(t: now(), unit: 1h), want: 2023-08-16T10:00:00Z)
}

testcase boundary_stays {
    testing.assertEqualValues(got: date.truncate(t: 2023-08-16T10:45:00Z, unit: 15m), want: 2023-08-16T10:45:00Z)
}

testcase multiples_count_from_1970 {
    testing.assertEqualValues(got: date.truncate(t: 1970-01-02T00:00:00Z, unit: 7h), want: 1970-01-01T21:00:00Z)
}

testcase week_starts_on_thursday {
    testing.assertEqualValues(got: date.truncate(t: now(), unit: 1w), want: 2023-08-10T00:00:00Z)
}

testcase to_months {
    testing.assertEqualValues(got: date.truncate(t: now(), unit: 1mo), want: 2023-08-01T00:00:00Z)
}

testcase to_quarters {
    testing.assertEqualValues(got: date.truncate(t: now(), unit: 3mo), want: 2023-07-01T00:00:00Z)
}

testcase to_years {
    testing.assertEqualValues(got: date.truncate(t: now(), unit: 1y), want: 2023-01-01T00:00:00Z)
}

testcase before_1970_rounds_down {
    testing.assertEqualValues(got: date.truncate(t: 1969-12-31T23:59:59Z, unit: 1d), want: 1969-12-31T00:00:00Z)
}

testcase duration_counts_from_now {
    testing.assertEqualValues(got: date.truncate(t: -11h, unit: 1d), want: 2023-08-15T00:00:00Z)
}

testcase day_in_a_zone {
    testing.assertEqualValues(got: date.truncate(t: now(), unit: 1d, location: berlin), want: 2023-08-15T22:00:00Z)
}

testcase year_in_a_zone_starts_in_winter_time {
    testing.assertEqualValues(got: date.truncate(t: now(), unit: 1y, location: berlin), want: 2022-12-31T23:00:00Z)
}

testcase repeated_hour_goes_to_its_first_occurrence {
    testing.assertEqualValues(
        got: date.truncate(t: 2021-10-31T01:30:00Z, unit: 1h, location: berlin),
        want: 2021-10-31T00:00:00Z,
    )
}

testcase day_without_a_midnight_starts_at_the_change {
    testing.assertEqualValues(
        got: date.truncate(t: 2017-10-15T12:00:00Z, unit: 1d, location: timezone.location(name: "America/Sao_Paulo")),
        want: 2017-10-15T03:00:00Z,
    )
}

testcase month_behind_utc {
    testing.assertEqualValues(
        got: date.truncate(t: 2023-03-01T02:00:00Z, unit: 1mo, location: timezone.fixed(offset: -5h)),
        want: 2023-02-01T05:00:00Z,
    )
}

testcase month_ahead_of_utc_misses_the_end_of_a_short_month {
    testing.assertEqualValues(
        got: date.truncate(t: 2023-02-28T23:00:00Z, unit: 1mo, location: timezone.fixed(offset: 2h)),
        want: 2023-01-31T22:00:00Z,
    )
}

@error("runtime", /cannot be zero/)
testcase zero_unit_is_refused {
    date.truncate(t: now(), unit: 0s)
}

@error("runtime", /cannot be negative/)
testcase negative_unit_is_refused {
    date.truncate(t: now(), unit: -1h)
}

@error("runtime", /cannot mix month and nanosecond units/)
testcase mixed_unit_is_refused {
    date.truncate(t: now(), unit: 1mo1d)
}
