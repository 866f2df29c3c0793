import "array"

readings =
    array.from(
        rows: [
            {_time: 2024-05-01T10:00:00Z, _value: 1, room: "hall", seen: 2024-05-01T10:35:00Z},
            {_time: 2024-05-01T10:10:00Z, _value: 2, room: "attic", seen: 2024-05-01T10:05:00Z},
            {_time: 2024-05-01T10:20:00Z, _value: 4, room: "hall", seen: 2024-05-01T12:00:00Z},
            {_time: 2024-05-01T10:55:00Z, _value: 8, room: "attic", seen: 2024-05-01T10:40:00Z},
        ],
    )
wide = readings |> range(start: 2024-05-01T10:00:00Z, stop: 2024-05-01T11:00:00Z)
hour = wide |> drop(columns: ["room", "seen"])

testcase row_on_a_boundary_opens_the_next_window {
    hour |> window(every: 20m)
}

testcase windows_count_from_1970_not_from_the_range {
    hour |> window(every: 25m)
}

testcase period_alone_sets_every {
    hour |> window(period: 30m)
}

testcase longer_period_repeats_rows {
    hour |> window(every: 20m, period: 40m)
}

testcase shorter_period_leaves_rows_out {
    hour |> window(every: 20m, period: 5m)
}

testcase negative_period_ends_at_the_boundary {
    hour |> window(every: 30m, period: -10m)
}

testcase windows_cut_to_the_same_bounds_repeat_rows {
    hour |> limit(n: 1) |> window(every: 1h, period: 2h)
}

testcase offset_moves_the_boundaries {
    hour |> window(every: 30m, offset: 5m)
}

testcase negative_offset_moves_them_back {
    hour |> window(every: 30m, offset: -10m)
}

testcase offset_beyond_every_wraps {
    hour |> window(every: 30m, offset: 65m)
}

testcase empty_windows_are_left_out {
    hour |> window(every: 10m) |> count()
}

testcase create_empty_keeps_them {
    hour |> window(every: 10m, createEmpty: true) |> count()
}

testcase create_empty_applies_to_each_table {
    wide |> group(columns: ["room"]) |> window(every: 30m, createEmpty: true) |> count()
}

testcase create_empty_windows_an_empty_table {
    hour |> filter(fn: (r) => false, onEmpty: "keep") |> window(every: 30m, createEmpty: true) |> count()
}

testcase unsorted_rows_keep_their_order {
    hour |> sort(desc: true) |> window(every: 30m)
}

testcase tables_come_in_order_of_window_then_tag {
    wide |> group(columns: ["room"]) |> window(every: 30m) |> group() |> keep(columns: ["_value"])
}

testcase time_column_chooses_the_window {
    wide |> filter(fn: (r) => r._value != 4) |> window(every: 30m, timeColumn: "seen")
}

testcase time_outside_the_range_gets_the_whole_range {
    wide |> filter(fn: (r) => r._value == 4) |> window(every: 30m, timeColumn: "seen")
}

testcase start_and_stop_columns_are_added_to_the_key {
    hour |> window(every: 30m, startColumn: "opens", stopColumn: "closes")
}

testcase start_column_can_replace_time {
    hour |> window(every: 30m, startColumn: "_time")
}

testcase bounds_come_from_the_plan_not_the_columns {
    hour |> drop(columns: ["_start", "_stop"]) |> window(every: 45m)
}

testcase time_shift_moves_the_bounds {
    hour |> timeShift(duration: 10m) |> window(every: 30m)
}

testcase union_spans_the_bounds_of_its_inputs {
    earlier = readings
        |> range(start: 2024-05-01T09:00:00Z, stop: 2024-05-01T09:30:00Z)
        |> drop(columns: ["room", "seen"])

    union(tables: [earlier, hour]) |> window(every: 30m, createEmpty: true) |> count()
}

testcase second_window_replaces_the_first {
    hour |> window(every: 10m) |> window(every: 30m)
}

testcase inf_joins_the_windows_again {
    hour |> window(every: 10m) |> window(every: inf)
}

testcase inf_with_create_empty_adds_all_of_time {
    hour |> window(every: inf, createEmpty: true) |> count()
}

testcase one_nanosecond_windows {
    hour |> limit(n: 2) |> window(every: 1ns)
}

testcase aggregate_duplicate_and_inf_downsample {
    hour |> window(every: 30m) |> mean() |> duplicate(column: "_stop", as: "_time") |> window(every: inf)
}

testcase selector_duplicate_and_inf_skip_empty_windows {
    hour
        |> window(every: 15m, createEmpty: true)
        |> max()
        |> duplicate(column: "_start", as: "_time")
        |> window(every: inf)
}

@error("runtime", /nil bounds passed to window/)
testcase range_is_required {
    readings |> window(every: 30m)
}

@error("runtime", /at least one of "every" or "period"/)
testcase every_or_period_is_required {
    hour |> window()
}

@error("runtime", /"every" must be non-negative/)
testcase negative_every_is_refused {
    hour |> window(every: -30m)
}

@error("runtime", /cannot be negative/)
testcase negative_period_alone_is_refused {
    hour |> window(period: -30m)
}

@error("runtime", /cannot mix month and nanosecond units/)
testcase every_cannot_mix_months_and_days {
    hour |> window(every: 1mo1d)
}

@error("runtime", /missing time column "at"/)
testcase time_column_must_exist {
    hour |> window(every: 30m, timeColumn: "at")
}

@error("runtime", /already has column with label edge/)
testcase start_and_stop_columns_must_differ {
    hour |> window(every: 30m, startColumn: "edge", stopColumn: "edge")
}

@error("type", /duration/)
testcase every_is_a_duration {
    hour |> window(every: 30)
}
