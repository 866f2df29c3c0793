import "array"
import "experimental/date/boundaries"
import "timezone"

// A Wednesday, three days after Berlin's clocks went forward.
option now = () => 2021-03-31T10:00:00Z

testcase yesterday_ends_at_midnight {
    array.from(rows: [boundaries.yesterday()])
}

testcase monday_is_in_this_week {
    array.from(rows: [boundaries.monday()])
}

testcase tuesday_is_yesterday {
    array.from(rows: [boundaries.tuesday()])
}

testcase wednesday_is_a_week_ago_not_today {
    array.from(rows: [boundaries.wednesday()])
}

testcase thursday_is_in_last_week {
    array.from(rows: [boundaries.thursday()])
}

testcase friday_is_in_last_week {
    array.from(rows: [boundaries.friday()])
}

testcase saturday_is_in_last_week {
    array.from(rows: [boundaries.saturday()])
}

testcase sunday_is_three_days_ago {
    array.from(rows: [boundaries.sunday()])
}

testcase sunday_in_a_zone_has_23_hours {
    option location = timezone.location(name: "Europe/Berlin")

    array.from(rows: [boundaries.sunday()])
}

testcase week_starts_on_monday {
    array.from(rows: [boundaries.week()])
}

testcase week_can_start_on_sunday {
    array.from(rows: [boundaries.week(start_sunday: true)])
}

testcase week_offset_goes_forward {
    array.from(rows: [boundaries.week(week_offset: 2)])
}

testcase last_week_in_a_zone_is_an_hour_short {
    option location = timezone.location(name: "Europe/Berlin")

    array.from(rows: [boundaries.week(week_offset: -1)])
}

testcase month_is_the_current_one {
    array.from(rows: [boundaries.month()])
}

testcase month_offset_crosses_a_year {
    array.from(rows: [boundaries.month(month_offset: -4)])
}

testcase month_in_a_zone_that_is_a_day_ahead {
    option location = timezone.location(name: "Pacific/Kiritimati")

    array.from(rows: [boundaries.month()])
}
