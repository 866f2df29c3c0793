import "date"
import "testing"
import "timezone"

option now = () => 2023-03-31T12:00:00Z

berlin = timezone.location(name: "Europe/Berlin")

testcase add_hours {
    testing.assertEqualValues(got: date.add(d: 36h, to: 2023-01-01T00:00:00Z), want: 2023-01-02T12:00:00Z)
}

testcase add_a_negative_duration {
    testing.assertEqualValues(got: date.add(d: -1ns, to: 1970-01-01T00:00:00Z), want: 1969-12-31T23:59:59.999999999Z)
}

testcase add_a_month_stops_at_the_month_end {
    testing.assertEqualValues(got: date.add(d: 1mo, to: 2024-01-31T08:00:00Z), want: 2024-02-29T08:00:00Z)
}

testcase add_a_year_to_a_leap_day {
    testing.assertEqualValues(got: date.add(d: 1y, to: 2024-02-29T00:00:00Z), want: 2025-02-28T00:00:00Z)
}

testcase add_months_before_days {
    testing.assertEqualValues(got: date.add(d: 1mo1d, to: 2023-01-30T00:00:00Z), want: 2023-03-01T00:00:00Z)
}

testcase add_to_a_duration_counts_from_now {
    testing.assertEqualValues(got: date.add(d: 1h, to: -1d), want: 2023-03-30T13:00:00Z)
}

testcase add_a_day_keeps_the_clock_time {
    testing.assertEqualValues(
        got: date.add(d: 1d, to: 2021-03-27T12:00:00Z, location: berlin),
        want: 2021-03-28T11:00:00Z,
    )
}

testcase add_hours_moves_the_clock_too {
    testing.assertEqualValues(
        got: date.add(d: 3h, to: 2021-03-28T00:00:00Z, location: berlin),
        want: 2021-03-28T02:00:00Z,
    )
}

testcase add_into_the_skipped_hour_gives_the_change {
    testing.assertEqualValues(
        got: date.add(d: 1d, to: 2021-03-27T01:30:00Z, location: berlin),
        want: 2021-03-28T01:00:00Z,
    )
}

testcase add_into_the_repeated_hour_gives_the_first {
    testing.assertEqualValues(
        got: date.add(d: 1d, to: 2021-10-30T00:30:00Z, location: berlin),
        want: 2021-10-31T00:30:00Z,
    )
}

testcase add_zero_in_the_repeated_hour_goes_back {
    testing.assertEqualValues(
        got: date.add(d: 0s, to: 2021-10-31T01:30:00Z, location: berlin),
        want: 2021-10-31T00:30:00Z,
    )
}

testcase add_a_month_at_a_fixed_offset {
    testing.assertEqualValues(
        got: date.add(d: 1mo, to: 2023-02-28T23:00:00Z, location: timezone.fixed(offset: 2h)),
        want: 2023-03-31T23:00:00Z,
    )
}

testcase add_follows_the_location_option {
    option location = timezone.location(name: "Europe/Berlin")

    testing.assertEqualValues(got: date.add(d: 1d, to: 2021-10-30T12:00:00Z), want: 2021-10-31T13:00:00Z)
}

testcase sub_a_month_stops_at_the_month_end {
    testing.assertEqualValues(got: date.sub(d: 1mo, from: now()), want: 2023-02-28T12:00:00Z)
}

testcase sub_a_negative_duration_adds {
    testing.assertEqualValues(got: date.sub(d: -1w, from: now()), want: 2023-04-07T12:00:00Z)
}

testcase sub_months_before_days {
    testing.assertEqualValues(got: date.sub(d: 1mo1d, from: now()), want: 2023-02-27T12:00:00Z)
}

testcase sub_from_a_duration {
    testing.assertEqualValues(got: date.sub(d: 1h, from: -1h), want: 2023-03-31T10:00:00Z)
}

testcase sub_across_a_change_of_half_an_hour {
    testing.assertEqualValues(
        got: date.sub(d: 1d, from: 2021-04-04T01:30:00Z, location: timezone.location(name: "Australia/Lord_Howe")),
        want: 2021-04-03T01:00:00Z,
    )
}

testcase scale_a_fixed_duration {
    testing.assertEqualValues(got: string(v: date.scale(d: 90m, n: 3)), want: "4h30m")
}

testcase scale_months_and_days_apart {
    testing.assertEqualValues(got: string(v: date.scale(d: 5mo4d, n: 3)), want: "1y3mo1w5d")
}

testcase scale_by_a_negative_number {
    testing.assertEqualValues(got: string(v: date.scale(d: 1mo, n: -2)), want: "-2mo")
}

testcase scale_by_zero {
    testing.assertEqualValues(got: string(v: date.scale(d: 1y, n: 0)), want: "0ns")
}

@error("runtime", /unknown time zone Mars/)
testcase unknown_zone_is_refused {
    date.add(d: 1h, to: now(), location: {zone: "Mars", offset: 0s})
}

@error("type", /duration/)
testcase time_cannot_be_added {
    date.add(d: now(), to: now())
}

@error("type", /int/)
testcase scale_takes_an_integer {
    date.scale(d: 1h, n: 1.5)
}
