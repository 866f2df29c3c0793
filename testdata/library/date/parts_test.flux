import "array"
import "date"
import "testing"
import "timezone"

option now = () => 2023-03-31T22:47:13.123456789Z

berlin = timezone.location(name: "Europe/Berlin")
tokyo = timezone.location(name: "Asia/Tokyo")

testcase second_of_a_time {
    testing.assertEqualValues(got: date.second(t: now()), want: 13)
}

testcase second_before_1970 {
    testing.assertEqualValues(got: date.second(t: 1969-12-31T23:59:58.5Z), want: 58)
}

testcase second_of_a_duration_counts_from_now {
    testing.assertEqualValues(got: date.second(t: -20s), want: 53)
}

testcase millisecond_rounds_down {
    testing.assertEqualValues(got: date.millisecond(t: now()), want: 123)
}

testcase microsecond_includes_the_milliseconds {
    testing.assertEqualValues(got: date.microsecond(t: now()), want: 123456)
}

testcase nanosecond_is_the_whole_fraction {
    testing.assertEqualValues(got: date.nanosecond(t: now()), want: 123456789)
}

testcase nanosecond_before_1970 {
    testing.assertEqualValues(got: date.nanosecond(t: 1969-12-31T23:59:59.25Z), want: 250000000)
}

testcase minute_of_a_time {
    testing.assertEqualValues(got: date.minute(t: now()), want: 47)
}

testcase minute_in_a_zone_of_quarter_hours {
    testing.assertEqualValues(got: date.minute(t: now(), location: timezone.location(name: "Asia/Kathmandu")), want: 32)
}

testcase hour_of_a_literal_with_an_offset_is_in_utc {
    testing.assertEqualValues(got: date.hour(t: 2023-06-01T12:00:00+02:00), want: 10)
}

testcase hour_just_before_the_skip {
    testing.assertEqualValues(got: date.hour(t: 2021-03-28T00:59:59Z, location: berlin), want: 1)
}

testcase hour_at_the_skip {
    testing.assertEqualValues(got: date.hour(t: 2021-03-28T01:00:00Z, location: berlin), want: 3)
}

testcase hour_that_is_repeated {
    testing.assertEqualValues(got: date.hour(t: 2021-10-31T01:30:00Z, location: berlin), want: 2)
}

testcase hour_keeps_summer_time_far_ahead {
    testing.assertEqualValues(got: date.hour(t: 2100-07-01T12:00:00Z, location: berlin), want: 14)
}

testcase hour_follows_the_location_option {
    option location = timezone.fixed(offset: -3h)

    testing.assertEqualValues(got: date.hour(t: now()), want: 19)
}

testcase hour_argument_overrides_the_option {
    option location = timezone.fixed(offset: -3h)

    testing.assertEqualValues(got: date.hour(t: now(), location: tokyo), want: 7)
}

testcase hour_follows_the_option_inside_map {
    option location = timezone.fixed(offset: 3h)

    array.from(rows: [{_time: now()}]) |> map(fn: (r) => ({hour: date.hour(t: r._time)}))
}

testcase week_day_of_sunday_is_zero {
    testing.assertEqualValues(got: date.weekDay(t: 2023-04-02T00:00:00Z), want: 0)
}

testcase week_day_before_1970 {
    testing.assertEqualValues(got: date.weekDay(t: 1969-12-27T12:00:00Z), want: date.Saturday)
}

testcase week_day_in_a_zone {
    testing.assertEqualValues(got: date.weekDay(t: now(), location: tokyo), want: date.Saturday)
}

testcase month_day_of_a_time {
    testing.assertEqualValues(got: date.monthDay(t: now()), want: 31)
}

testcase month_day_a_month_ago_stops_at_the_month_end {
    testing.assertEqualValues(got: date.monthDay(t: -1mo), want: 28)
}

testcase month_day_that_samoa_skipped {
    testing.assertEqualValues(
        got: date.monthDay(t: 2011-12-30T10:00:00Z, location: timezone.location(name: "Pacific/Apia")),
        want: 31,
    )
}

testcase year_day_in_a_leap_year {
    testing.assertEqualValues(got: date.yearDay(t: 2000-12-31T00:00:00Z), want: 366)
}

testcase year_day_in_a_plain_century {
    testing.assertEqualValues(got: date.yearDay(t: 1900-12-31T00:00:00Z), want: 365)
}

testcase year_day_in_a_zone {
    testing.assertEqualValues(got: date.yearDay(t: now(), location: tokyo), want: 91)
}

testcase week_of_early_january_can_be_53 {
    testing.assertEqualValues(got: date.week(t: 2021-01-03T00:00:00Z), want: 53)
}

testcase week_of_late_december_can_be_1 {
    testing.assertEqualValues(got: date.week(t: 2024-12-30T00:00:00Z), want: 1)
}

testcase week_turns_on_monday_in_a_zone {
    testing.assertEqualValues(got: date.week(t: 2021-01-03T20:00:00Z, location: tokyo), want: 1)
}

testcase month_of_a_time {
    testing.assertEqualValues(got: date.month(t: now()), want: date.March)
}

testcase month_in_a_zone {
    testing.assertEqualValues(got: date.month(t: now(), location: berlin), want: date.April)
}

testcase quarter_ends_with_march {
    testing.assertEqualValues(got: date.quarter(t: now()), want: 1)
}

testcase quarter_in_a_zone {
    testing.assertEqualValues(got: date.quarter(t: now(), location: berlin), want: 2)
}

testcase year_of_a_duration {
    testing.assertEqualValues(got: date.year(t: -3mo), want: 2022)
}

testcase year_in_a_zone {
    testing.assertEqualValues(got: date.year(t: 2022-12-31T23:00:00Z, location: berlin), want: 2023)
}

testcase time_of_a_duration {
    testing.assertEqualValues(got: date.time(t: -1h), want: 2023-03-31T21:47:13.123456789Z)
}

testcase time_in_a_zone_is_its_clock_reading {
    testing.assertEqualValues(got: date.time(t: 2023-06-01T12:00:00Z, location: tokyo), want: 2023-06-01T21:00:00Z)
}

testcase time_before_standard_zones {
    testing.assertEqualValues(
        got: date.time(t: 1880-01-01T12:00:00Z, location: timezone.location(name: "America/New_York")),
        want: 1880-01-01T07:03:58Z,
    )
}

testcase names_of_days {
    array.from(
        rows: [{sun: date.Sunday, mon: date.Monday, tue: date.Tuesday, wed: date.Wednesday, thu: date.Thursday, fri: date.Friday, sat: date.Saturday}],
    )
}

testcase names_of_the_first_six_months {
    array.from(
        rows: [{jan: date.January, feb: date.February, mar: date.March, apr: date.April, may: date.May, jun: date.June}],
    )
}

testcase names_of_the_last_six_months {
    array.from(
        rows: [{jul: date.July, aug: date.August, sep: date.September, oct: date.October, nov: date.November, dec: date.December}],
    )
}

@error("runtime", /invalid location/)
testcase unknown_zone_is_refused {
    date.hour(t: now(), location: {zone: "Mars", offset: 0s})
}

@error("type", /Timeable/)
testcase string_is_not_timeable {
    date.hour(t: "2023-01-01T00:00:00Z")
}

@error("type", /Timeable/)
testcase integer_is_not_timeable {
    date.time(t: 0)
}

@error("type", /location/)
testcase second_takes_no_location {
    date.second(t: now(), location: berlin)
}
