import "internal/promql"
import "testing"

leapDay = float(v: int(v: 2024-02-29T13:45:30Z) / 1000000000)

testcase year {
    testing.assertEqualValues(got: promql.promqlYear(timestamp: leapDay), want: 2024.0)
}

testcase month_counts_from_one {
    testing.assertEqualValues(got: promql.promqlMonth(timestamp: leapDay), want: 2.0)
}

testcase day_of_month {
    testing.assertEqualValues(got: promql.promqlDayOfMonth(timestamp: leapDay), want: 29.0)
}

testcase day_of_week_counts_from_sunday {
    testing.assertEqualValues(got: promql.promqlDayOfWeek(timestamp: leapDay), want: 4.0)
}

testcase days_in_a_leap_february {
    testing.assertEqualValues(got: promql.promqlDaysInMonth(timestamp: leapDay), want: 29.0)
}

testcase hour {
    testing.assertEqualValues(got: promql.promqlHour(timestamp: leapDay), want: 13.0)
}

testcase minute {
    testing.assertEqualValues(got: promql.promqlMinute(timestamp: leapDay), want: 45.0)
}

testcase negative_timestamp_is_before_1970 {
    testing.assertEqualValues(got: promql.promqlYear(timestamp: -0.5), want: 1969.0)
}
