import "array"
import "csv"
import "planner"
import "timezone"

// The third window of 15 minutes is empty, and the second holds a null.
readings =
    csv.from(
        csv:
            "#datatype,string,long,dateTime:RFC3339,double,long,string
#group,false,false,false,false,false,false
#default,_result,,,,,
,result,table,_time,_value,hits,room
,,0,2024-05-01T10:00:00Z,4,1,hall
,,0,2024-05-01T10:05:00Z,1,2,attic
,,0,2024-05-01T10:10:00Z,7,2,hall
,,0,2024-05-01T10:20:00Z,,3,attic
,,0,2024-05-01T10:50:00Z,9,5,hall
",
    )
hour = readings |> range(start: 2024-05-01T10:00:00Z, stop: 2024-05-01T11:00:00Z)
empty = hour |> filter(fn: (r) => false, onEmpty: "keep")

// Berlin's clocks change at 01:00 UTC on these days.
night = (day) =>
    array.from(
        rows:
            ["00:30", "01:30", "02:30"]
                |> array.map(fn: (x) => ({_time: time(v: "${day}T${x}:00Z"), _value: 1})),
    )
        |> range(start: time(v: "${day}T00:00:00Z"), stop: time(v: "${day}T03:00:00Z"))
berlin = timezone.location(name: "Europe/Berlin")

testcase mean_of_no_value_is_null {
    hour |> aggregateWindow(every: 15m, fn: mean)
}

testcase sum_of_no_value_is_null {
    hour |> aggregateWindow(every: 15m, fn: sum)
}

testcase count_includes_nulls {
    hour |> aggregateWindow(every: 15m, fn: count)
}

testcase first_keeps_the_other_columns {
    hour |> aggregateWindow(every: 15m, fn: first)
}

testcase last_keeps_the_other_columns {
    hour |> aggregateWindow(every: 15m, fn: last)
}

testcase min_of_each_window {
    hour |> aggregateWindow(every: 15m, fn: min)
}

testcase max_of_each_window {
    hour |> aggregateWindow(every: 15m, fn: max)
}

testcase median_of_each_window {
    hour |> aggregateWindow(every: 15m, fn: median)
}

testcase spread_of_each_window {
    hour |> aggregateWindow(every: 15m, fn: spread)
}

testcase stddev_of_each_window {
    hour |> aggregateWindow(every: 15m, fn: stddev)
}

testcase mode_of_each_window {
    hour |> aggregateWindow(every: 30m, fn: mode, column: "hits")
}

testcase distinct_gives_several_rows_a_window {
    hour |> aggregateWindow(every: 30m, fn: distinct, column: "hits")
}

testcase integral_of_each_window {
    hour |> aggregateWindow(every: 30m, fn: integral, column: "hits")
}

testcase aggregate_without_empty_windows_keeps_a_null {
    hour |> aggregateWindow(every: 15m, fn: mean, createEmpty: false)
}

testcase selector_without_empty_windows_drops_a_null {
    hour |> aggregateWindow(every: 15m, fn: last, createEmpty: false)
}

testcase sum_of_integers_is_an_integer {
    hour |> aggregateWindow(every: 30m, fn: sum, column: "hits")
}

testcase sum_of_unsigned_is_unsigned {
    hour |> toUInt() |> aggregateWindow(every: 30m, fn: sum)
}

testcase mean_of_integers_is_a_float {
    hour |> aggregateWindow(every: 15m, fn: mean, column: "hits")
}

testcase mean_of_integers_can_overflow {
    hour
        |> limit(n: 2)
        |> map(fn: (r) => ({r with hits: 9223372036854775807}))
        |> aggregateWindow(every: 1h, fn: mean, column: "hits")
}

testcase strings_can_be_counted {
    hour |> aggregateWindow(every: 30m, fn: count, column: "room")
}

testcase selected_row_has_zero_for_a_null_in_another_column {
    hour |> aggregateWindow(every: 30m, fn: last, column: "room")
}

testcase each_table_has_its_own_rows {
    hour |> group(columns: ["room"]) |> aggregateWindow(every: 30m, fn: sum)
}

testcase aggregate_sorts_rows_by_time {
    hour |> sort(columns: ["_time"], desc: true) |> aggregateWindow(every: 30m, fn: sum)
}

testcase selector_takes_rows_as_they_come {
    hour |> sort(columns: ["_time"], desc: true) |> aggregateWindow(every: 30m, fn: first)
}

testcase last_row_is_stamped_with_the_range_stop {
    hour |> aggregateWindow(every: 45m, fn: count)
}

testcase time_src_start_is_cut_to_the_range {
    hour |> aggregateWindow(every: 45m, fn: count, timeSrc: "_start")
}

testcase time_src_time_keeps_the_selected_time {
    hour |> aggregateWindow(every: 30m, fn: max, timeSrc: "_time")
}

testcase time_src_time_is_null_in_an_empty_window {
    hour |> aggregateWindow(every: 15m, fn: max, timeSrc: "_time")
}

testcase time_dst_names_the_new_column {
    hour |> aggregateWindow(every: 30m, fn: mean, timeDst: "at")
}

testcase time_dst_leaves_a_selected_time {
    hour |> aggregateWindow(every: 30m, fn: max, timeDst: "at")
}

testcase offset_moves_the_windows {
    hour |> aggregateWindow(every: 30m, offset: 7m, fn: sum)
}

testcase negative_offset_moves_them_back {
    hour |> aggregateWindow(every: 30m, offset: -10m, fn: sum)
}

testcase longer_period_with_an_aggregate {
    hour |> aggregateWindow(every: 20m, period: 40m, fn: sum)
}

testcase longer_period_with_a_selector {
    hour |> aggregateWindow(every: 20m, period: 40m, fn: max)
}

testcase shorter_period_skips_rows {
    hour |> aggregateWindow(every: 30m, period: 7m, fn: count)
}

testcase negative_period_looks_back {
    hour |> aggregateWindow(every: 15m, period: -30m, fn: count)
}

testcase inf_gives_one_row {
    hour |> aggregateWindow(every: inf, fn: sum, createEmpty: false)
}

testcase inf_with_empty_windows_adds_a_row_at_the_end_of_time {
    hour |> aggregateWindow(every: inf, fn: sum)
}

testcase empty_table_is_counted {
    empty |> aggregateWindow(every: 30m, fn: count)
}

testcase empty_table_gives_a_selector_nulls {
    empty |> aggregateWindow(every: 30m, fn: last)
}

testcase function_with_its_own_arguments {
    hour
        |> aggregateWindow(
            every: 30m,
            fn: (column, tables=<-) => tables |> quantile(q: 0.9, column: column, method: "exact_mean"),
        )
}

testcase function_with_several_steps {
    hour
        |> aggregateWindow(
            every: 30m,
            fn: (column, tables=<-) => tables |> filter(fn: (r) => r.room == "hall") |> sum(column),
        )
}

testcase function_that_keeps_several_rows {
    hour |> aggregateWindow(every: 30m, fn: (column, tables=<-) => tables |> top(n: 2, columns: [column]))
}

testcase function_that_drops_a_window {
    hour
        |> aggregateWindow(
            every: 30m,
            fn: (column, tables=<-) => tables |> filter(fn: (r) => r._value > 8.0) |> count(),
        )
}

testcase stacked_on_start_times {
    hour
        |> aggregateWindow(every: 15m, fn: sum, timeSrc: "_start")
        |> aggregateWindow(every: 30m, fn: max, timeSrc: "_start")
}

testcase stacked_on_stop_times_loses_the_last_row {
    hour |> aggregateWindow(every: 15m, fn: sum) |> aggregateWindow(every: 30m, fn: sum)
}

testcase windowed_input_is_not_merged_first {
    hour |> window(every: 30m) |> aggregateWindow(every: 1h, fn: sum)
}

testcase windowed_input_is_merged_for_a_selector {
    hour |> window(every: 30m) |> aggregateWindow(every: 1h, fn: max)
}

testcase planner_rule_can_be_turned_off {
    option planner.disablePhysicalRules = ["AggregateWindowCreateEmptyRule"]

    hour |> range(start: 2024-05-01T10:00:00Z) |> aggregateWindow(every: 15m, period: 90m, fn: count)
}

testcase repeated_hour_is_one_window {
    night(day: "2021-10-31") |> aggregateWindow(every: 1h, fn: sum, location: berlin)
}

testcase skipped_hour_adds_a_row_at_the_range_start {
    night(day: "2021-03-28") |> aggregateWindow(every: 1h, fn: count, location: berlin)
}

testcase location_option_applies {
    option location = timezone.fixed(offset: 15m)

    hour |> aggregateWindow(every: 1h, fn: count)
}

@error("runtime", /nil bounds passed to window/)
testcase range_is_required {
    readings |> aggregateWindow(every: 30m, fn: mean)
}

@error("runtime", /at least one of "every" or "period"/)
testcase zero_every_is_refused {
    hour |> aggregateWindow(every: 0s, fn: mean)
}

@error("runtime", /column "speed" does not exist/)
testcase column_of_an_aggregate_must_exist {
    hour |> aggregateWindow(every: 30m, fn: mean, column: "speed")
}

@error("runtime", /no column "speed" exists/)
testcase column_of_a_selector_must_exist {
    hour |> aggregateWindow(every: 30m, fn: max, column: "speed")
}

@error("runtime", /unsupported aggregate column type string/)
testcase strings_have_no_mean {
    hour |> aggregateWindow(every: 30m, fn: mean, column: "room")
}

@error("runtime", /part of the group key/)
testcase key_column_cannot_be_aggregated {
    hour |> group(columns: ["hits"]) |> aggregateWindow(every: 30m, fn: sum, column: "hits")
}

@error("runtime", /column "_time" doesn't exist/)
testcase aggregate_leaves_no_time_to_copy {
    hour |> aggregateWindow(every: 30m, fn: mean, timeSrc: "_time")
}

@error("runtime", /no time column: _time/)
testcase time_column_is_required {
    hour |> drop(columns: ["_time"]) |> aggregateWindow(every: 30m, fn: mean)
}

@error("type", /column/)
testcase function_must_take_a_column {
    hour |> aggregateWindow(every: 30m, fn: (tables=<-) => tables |> mean())
}
