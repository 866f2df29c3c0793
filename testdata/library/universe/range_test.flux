import "array"
import "csv"

readings =
    array.from(
        rows: [
            {_time: 2024-05-01T10:00:00Z, _value: 1, room: "hall"},
            {_time: 2024-05-01T11:00:00Z, _value: 2, room: "hall"},
            {_time: 2024-05-01T12:00:00Z, _value: 3, room: "attic"},
        ],
    )
morning = readings |> range(start: 2024-05-01T09:00:00Z, stop: 2024-05-01T13:00:00Z)

testcase start_is_included_and_stop_is_not {
    readings |> range(start: 2024-05-01T10:00:00Z, stop: 2024-05-01T12:00:00Z)
}

testcase one_nanosecond_decides {
    readings |> range(start: 2024-05-01T10:00:00.000000001Z, stop: 2024-05-01T12:00:00.000000001Z)
}

testcase stop_is_now_by_default {
    option now = () => 2024-05-01T11:30:00Z

    readings |> range(start: 2024-05-01T00:00:00Z)
}

testcase durations_count_from_now {
    option now = () => 2024-05-01T12:30:00Z

    readings |> range(start: -2h, stop: -1h)
}

testcase positive_duration_is_in_the_future {
    option now = () => 2024-05-01T10:30:00Z

    readings |> range(start: 0s, stop: 1h)
}

testcase month_has_its_average_length {
    option now = () => 2024-05-31T00:00:00Z

    readings |> range(start: -1mo)
}

testcase centuries_stop_at_the_longest_duration {
    readings |> range(start: -300y)
}

testcase integers_are_seconds_since_1970 {
    readings |> range(start: 1714557600, stop: 1714561200)
}

testcase zero_starts_in_1970 {
    readings |> range(start: 0)
}

testcase unsorted_rows_keep_their_order {
    readings |> sort(desc: true) |> range(start: 2024-05-01T11:00:00Z)
}

testcase table_with_no_row_in_range_stays {
    readings |> group(columns: ["room"]) |> range(start: 2024-05-01T12:00:00Z) |> count()
}

testcase null_time_is_dropped {
    csv.from(
        csv: "#datatype,string,long,dateTime:RFC3339,long\n#group,false,false,false,false\n#default,_result,,,\n,result,table,_time,_value\n,,0,,1\n,,0,2024-05-01T10:00:00Z,2\n",
    )
        |> range(start: 1960-01-01T00:00:00Z)
}

testcase second_range_narrows_the_first {
    morning |> range(start: 2024-05-01T11:00:00Z, stop: 2024-05-02T00:00:00Z)
}

testcase disjoint_ranges_give_bounds_in_1970 {
    morning |> range(start: 2025-01-01T00:00:00Z) |> count()
}

testcase window_bounds_are_cut_to_the_range {
    morning |> window(every: 2h) |> range(start: 2024-05-01T10:30:00Z, stop: 2024-05-01T12:30:00Z)
}

testcase bounds_outside_the_key_are_replaced {
    morning |> group() |> range(start: 2024-05-01T11:00:00Z)
}

testcase lone_start_in_the_key_is_kept {
    morning |> drop(columns: ["_stop"]) |> range(start: 2024-05-01T11:00:00Z)
}

testcase lone_stop_in_the_key_is_kept {
    morning |> drop(columns: ["_start"]) |> range(start: 0, stop: 2024-05-01T11:00:00Z)
}

@error("runtime", /cannot query an empty range/)
testcase equal_ends_are_refused {
    readings |> range(start: 2024-05-01T10:00:00Z, stop: 2024-05-01T10:00:00Z)
}

@error("runtime", /cannot query an empty range/)
testcase start_after_now_is_refused {
    readings |> range(start: 1h)
}

@error("runtime", /value is not a time, got string/)
testcase string_is_no_time {
    readings |> range(start: "2024-05-01")
}

@error("runtime", /value is not a time, got float/)
testcase float_is_no_time {
    readings |> range(start: 0, stop: 1.5)
}

@error("runtime", /supplied time column _time doesn't exist/)
testcase time_column_is_required {
    readings |> drop(columns: ["_time"]) |> range(start: 0)
}

@error("runtime", /time column _time is not of type time/)
testcase time_column_must_hold_times {
    readings |> drop(columns: ["_time"]) |> rename(columns: {room: "_time"}) |> range(start: 0)
}

@error("runtime", /provided start column/)
testcase start_column_must_hold_times {
    readings |> set(key: "_start", value: "dawn") |> range(start: 0)
}

@error("runtime", /range found duplicate table with key/)
testcase windows_outside_the_range_collide {
    morning |> window(every: 1h) |> range(start: 2024-05-01T12:00:00Z)
}

@error("type", /start/)
testcase start_is_required {
    readings |> range(stop: 0)
}
