import "array"
import "timezone"

day =
    array.from(
        rows: [
            {_time: 2024-07-01T00:00:00Z, due: 2024-07-01T09:00:00Z},
            {_time: 2024-07-01T08:59:59Z, due: 2024-07-01T10:00:00Z},
            {_time: 2024-07-01T09:00:00Z, due: 2024-07-01T11:00:00Z},
            {_time: 2024-07-01T17:59:59Z, due: 2024-07-01T20:00:00Z},
            {_time: 2024-07-01T23:00:00Z, due: 2024-07-02T01:00:00Z},
        ],
    )

testcase whole_stop_hour_is_included {
    day |> hourSelection(start: 9, stop: 17)
}

testcase one_hour {
    day |> hourSelection(start: 8, stop: 8)
}

testcase hours_run_past_midnight {
    day |> hourSelection(start: 22, stop: 8)
}

testcase start_just_after_stop_keeps_everything {
    day |> hourSelection(start: 9, stop: 8)
}

testcase time_column_is_chosen {
    day |> hourSelection(start: 9, stop: 10, timeColumn: "due")
}

testcase hours_of_a_zone {
    day |> hourSelection(start: 10, stop: 11, location: timezone.location(name: "Europe/Berlin"))
}

testcase location_option_applies {
    option location = timezone.fixed(offset: -5h)

    day |> hourSelection(start: 18, stop: 19)
}

testcase times_before_1970 {
    day |> timeShift(duration: -60y) |> hourSelection(start: 9, stop: 17)
}

testcase table_with_no_match_stays {
    day |> hourSelection(start: 3, stop: 4) |> set(key: "_value", value: "") |> count()
}

testcase unknown_zone_selects_nothing {
    day
        |> set(key: "_value", value: "x")
        |> hourSelection(start: 0, stop: 23, location: {zone: "Mars", offset: 0s})
        |> count()
}

@error("runtime", /start must be between 0 and 23/)
testcase start_is_an_hour {
    day |> hourSelection(start: 24, stop: 1)
}

@error("runtime", /stop must be between 0 and 23/)
testcase stop_is_an_hour {
    day |> hourSelection(start: 1, stop: -1)
}

@error("runtime", /invalid time column/)
testcase time_column_must_exist {
    day |> hourSelection(start: 1, stop: 2, timeColumn: "at")
}
