import "array"
import "experimental"
import "testing"
import "timezone"

readings =
    array.from(
        rows: [
            {_time: 2024-05-01T10:05:00Z, _value: 1, room: "hall"},
            {_time: 2024-05-01T10:20:00Z, _value: 2, room: "hall"},
            {_time: 2024-05-01T10:50:00Z, _value: 4, room: "attic"},
        ],
    )
hour = readings |> range(start: 2024-05-01T10:00:00Z, stop: 2024-05-01T11:00:00Z)
berlin = timezone.location(name: "Europe/Berlin")

testcase add_duration_stops_at_the_month_end {
    testing.assertEqualValues(
        got: experimental.addDuration(d: 1mo, to: 2023-01-31T00:00:00Z),
        want: 2023-02-28T00:00:00Z,
    )
}

testcase add_duration_in_a_zone {
    testing.assertEqualValues(
        got: experimental.addDuration(d: 1d, to: 2021-03-27T12:00:00Z, location: berlin),
        want: 2021-03-28T11:00:00Z,
    )
}

testcase sub_duration_from_a_duration {
    option now = () => 2023-01-02T00:00:00Z

    testing.assertEqualValues(got: experimental.subDuration(d: 1h, from: -1d), want: 2022-12-31T23:00:00Z)
}

testcase sub_duration_in_a_zone {
    testing.assertEqualValues(
        got: experimental.subDuration(d: 1d, from: 2021-03-28T11:00:00Z, location: berlin),
        want: 2021-03-27T12:00:00Z,
    )
}

testcase align_time_starts_in_1970 {
    readings |> experimental.alignTime()
}

testcase align_time_moves_each_table_by_itself {
    readings |> group(columns: ["room"]) |> experimental.alignTime(alignTo: 2000-01-01T00:00:00Z)
}

testcase align_time_leaves_the_bounds {
    hour |> experimental.alignTime(alignTo: 2000-01-01T00:00:00Z)
}

@error("runtime", /out-of-order timestamp/)
testcase align_time_needs_sorted_rows {
    readings |> sort(desc: true) |> experimental.alignTime()
}

testcase window_splits_by_every {
    hour |> experimental.window(every: 30m)
}

testcase window_with_period_and_offset {
    hour |> experimental.window(every: 30m, period: 10m, offset: 15m)
}

testcase window_can_create_empty_tables {
    hour |> experimental.window(every: 15m, createEmpty: true) |> count()
}

testcase window_in_a_location {
    hour |> experimental.window(every: 1h, location: timezone.location(name: "Asia/Kolkata"))
}

@error("type", /_start|_stop/)
testcase window_needs_bounds_in_the_type {
    readings |> experimental.window(every: 30m)
}
