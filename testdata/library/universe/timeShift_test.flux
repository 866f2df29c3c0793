import "array"
import "internal/debug"
import "timezone"

readings =
    array.from(
        rows: [
            {_time: 2024-01-31T23:30:00Z, _value: 1, due: 2024-03-31T00:00:00Z},
            {_time: 2024-02-29T12:00:00Z, _value: 2, due: 2024-04-30T00:00:00Z},
        ],
    )
winter = readings |> range(start: 2024-01-01T00:00:00Z, stop: 2024-03-01T00:00:00Z)

testcase time_and_bounds_move {
    winter |> timeShift(duration: 90m)
}

testcase negative_duration_moves_back {
    winter |> timeShift(duration: -1d)
}

testcase absent_bounds_are_skipped {
    readings |> timeShift(duration: 1ns)
}

testcase month_stops_at_the_end_of_a_shorter_month {
    readings |> timeShift(duration: 1mo)
}

testcase year_from_a_leap_day {
    readings |> timeShift(duration: 1y)
}

testcase months_come_before_hours {
    readings |> timeShift(duration: 1mo1h)
}

testcase columns_choose_what_moves {
    winter |> timeShift(duration: -1mo, columns: ["due"])
}

testcase no_columns_move_nothing {
    readings |> timeShift(duration: 1h, columns: [])
}

testcase location_has_no_effect {
    option location = timezone.location(name: "Europe/Berlin")

    readings |> timeShift(duration: 1mo)
}

testcase null_stays_null {
    readings
        |> map(fn: (r) => ({r with _time: if r._value == 1 then debug.null(type: "time") else r._time}))
        |> timeShift(duration: 1h)
}

testcase key_of_an_empty_table_moves {
    winter |> filter(fn: (r) => false, onEmpty: "keep") |> timeShift(duration: 1d) |> count()
}

@error("runtime", /column "_value" is not of type time/)
testcase column_must_hold_times {
    readings |> timeShift(duration: 1h, columns: ["_value"])
}

testcase tables_keep_their_order_of_arrival {
    readings
        |> group(columns: ["_value"])
        |> map(fn: (r) => ({r with _value: -r._value}))
        |> timeShift(duration: 1h)
        |> group()
}
