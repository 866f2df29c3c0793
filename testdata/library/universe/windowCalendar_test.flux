import "array"
import "timezone"

// Only the bounds and the number of rows matter here.
counted = (times, start, stop, cut) =>
    array.from(rows: times |> array.map(fn: (x) => ({_time: x, _value: 1})))
        |> range(start, stop)
        |> cut()
        |> count()
        |> group()
leapYear = (cut) =>
    counted(
        times: [2020-01-31T23:59:00Z, 2020-02-01T00:00:00Z, 2020-02-29T12:00:00Z, 2020-04-15T00:00:00Z],
        start: 2019-12-01T00:00:00Z,
        stop: 2020-06-01T00:00:00Z,
        cut: cut,
    )
around1970 = (cut) =>
    counted(
        times: [1969-08-15T00:00:00Z, 1969-12-31T23:59:59Z, 1970-01-01T00:00:00Z],
        start: 1969-01-01T00:00:00Z,
        stop: 1971-01-01T00:00:00Z,
        cut: cut,
    )

// Berlin's clocks skip from 02:00 to 03:00 at 01:00 UTC.
spring = (cut) =>
    counted(
        times: [2021-03-27T22:30:00Z, 2021-03-28T00:45:00Z, 2021-03-28T01:15:00Z, 2021-03-28T22:30:00Z],
        start: 2021-03-26T00:00:00Z,
        stop: 2021-03-30T00:00:00Z,
        cut: cut,
    )

// They go back from 03:00 to 02:00 at 01:00 UTC.
autumn = (cut) =>
    counted(
        times: [2021-10-31T00:15:00Z, 2021-10-31T00:45:00Z, 2021-10-31T01:15:00Z, 2021-10-31T22:30:00Z],
        start: 2021-10-29T00:00:00Z,
        stop: 2021-11-02T00:00:00Z,
        cut: cut,
    )
berlin = timezone.location(name: "Europe/Berlin")

testcase months_have_their_own_lengths {
    leapYear(cut: (tables=<-) => tables |> window(every: 1mo))
}

testcase quarters {
    leapYear(cut: (tables=<-) => tables |> window(every: 3mo))
}

testcase seven_months_count_from_1970 {
    leapYear(cut: (tables=<-) => tables |> window(every: 7mo))
}

testcase years_start_in_january {
    leapYear(cut: (tables=<-) => tables |> window(every: 1y))
}

testcase month_offset_makes_a_fiscal_year {
    leapYear(cut: (tables=<-) => tables |> window(every: 1y, offset: 3mo))
}

testcase day_offset_moves_each_month {
    leapYear(cut: (tables=<-) => tables |> window(every: 1mo, offset: 14d))
}

testcase months_from_the_31st_leave_gaps {
    leapYear(cut: (tables=<-) => tables |> window(every: 1mo, offset: 30d, createEmpty: true))
}

testcase negative_day_offset_loses_the_leap_day {
    leapYear(cut: (tables=<-) => tables |> window(every: 1mo, offset: -1d))
}

testcase period_may_mix_months_and_days {
    leapYear(cut: (tables=<-) => tables |> window(every: 1mo, period: 1mo15d))
}

testcase period_in_months_over_weeks {
    leapYear(cut: (tables=<-) => tables |> window(every: 4w, period: 1mo))
}

testcase weeks_start_on_thursday {
    leapYear(cut: (tables=<-) => tables |> window(every: 1w))
}

testcase offset_starts_weeks_on_monday {
    leapYear(cut: (tables=<-) => tables |> window(every: 1w, offset: -3d))
}

testcase days_before_1970 {
    around1970(cut: (tables=<-) => tables |> window(every: 1d))
}

testcase quarters_before_1970 {
    around1970(cut: (tables=<-) => tables |> window(every: 3mo))
}

testcase months_in_a_zone {
    leapYear(cut: (tables=<-) => tables |> window(every: 1mo, location: berlin))
}

testcase months_behind_utc {
    leapYear(cut: (tables=<-) => tables |> window(every: 1mo, location: timezone.fixed(offset: -5h)))
}

testcase spring_day_has_23_hours {
    spring(cut: (tables=<-) => tables |> window(every: 1d, location: berlin))
}

testcase autumn_day_has_25_hours {
    autumn(cut: (tables=<-) => tables |> window(every: 1d, location: berlin))
}

testcase twenty_four_hours_are_a_day_on_the_clock {
    autumn(cut: (tables=<-) => tables |> window(every: 24h, location: berlin))
}

testcase fixed_offset_ignores_the_change {
    spring(cut: (tables=<-) => tables |> window(every: 1d, location: timezone.fixed(offset: 1h)))
}

testcase skipped_boundary_moves_to_the_change {
    spring(cut: (tables=<-) => tables |> window(every: 1d, offset: 2h30m, location: berlin))
}

testcase repeated_boundary_is_its_first_occurrence {
    autumn(cut: (tables=<-) => tables |> window(every: 1d, offset: 2h30m, location: berlin))
}

testcase repeated_hour_is_one_window {
    autumn(cut: (tables=<-) => tables |> window(every: 1h, location: berlin))
}

testcase half_hours_lose_a_row_in_the_repeated_hour {
    autumn(cut: (tables=<-) => tables |> window(every: 30m, location: berlin))
}

testcase periods_overlap_across_the_skip {
    spring(cut: (tables=<-) => tables |> window(every: 2h, period: 4h, location: berlin))
}

testcase zone_and_offset_add_up {
    spring(cut: (tables=<-) => tables |> window(every: 1d, location: {zone: "Europe/Berlin", offset: 1h}))
}

testcase location_option_applies {
    option location = timezone.location(name: "Asia/Kolkata")

    spring(cut: (tables=<-) => tables |> window(every: 1d))
}

testcase location_argument_overrides_the_option {
    option location = timezone.location(name: "Asia/Kolkata")

    spring(cut: (tables=<-) => tables |> window(every: 1d, location: timezone.utc))
}

@error("runtime", /unknown time zone Mars/)
testcase unknown_zone_is_refused {
    spring(cut: (tables=<-) => tables |> window(every: 1d, location: {zone: "Mars", offset: 0s}))
}
