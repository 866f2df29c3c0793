import "influxdata/influxdb/tasks"
import "testing"

option now = () => 2024-03-10T12:00:00Z

testcase falls_back_to_a_time {
    testing.assertEqualValues(got: tasks.lastSuccess(orTime: 2024-01-01T00:00:00Z), want: 2024-01-01T00:00:00Z)
}

testcase falls_back_to_a_duration_from_now {
    testing.assertEqualValues(got: tasks.lastSuccess(orTime: -1h), want: 2024-03-10T11:00:00Z)
}

testcase month_follows_the_calendar {
    testing.assertEqualValues(got: tasks.lastSuccess(orTime: -1mo), want: 2024-02-10T12:00:00Z)
}

testcase option_wins_over_the_fallback {
    option tasks.lastSuccessTime = 2024-03-09T00:00:00Z

    testing.assertEqualValues(got: tasks.lastSuccess(orTime: -1h), want: 2024-03-09T00:00:00Z)
}

testcase option_is_null_at_first {
    testing.assertEqualValues(got: exists tasks.lastSuccessTime, want: false)
}

@error("type", /string is not Timeable/)
testcase refuses_a_string {
    tasks.lastSuccess(orTime: "yesterday")
}
