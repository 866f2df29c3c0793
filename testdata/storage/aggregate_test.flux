import "fluxtest"

option now = () => 2024-03-10T12:00:00Z

fluxtest.bucket(name: "hosts", file: "data/hosts.lp")
fluxtest.bucket(name: "types", file: "data/types.lp")

user = from(bucket: "hosts") |> range(start: -1h) |> filter(fn: (r) => r._field == "user")
web2 = user |> filter(fn: (r) => r.host == "web2")
everyType = from(bucket: "types") |> range(start: -1h)
numbers = everyType |> filter(fn: (r) => r._measurement =~ /^[fiu]$/)

testcase count_takes_every_type {
    everyType |> count()
}

testcase sum_keeps_the_type {
    numbers |> sum()
}

testcase mean_is_a_float {
    numbers |> mean()
}

testcase max_takes_the_first_of_a_tie {
    numbers |> max()
}

testcase last_takes_every_type {
    everyType |> last()
}

@error("runtime", /unsupported input type for mean aggregate: string/)
testcase refuses_the_mean_of_strings {
    everyType |> filter(fn: (r) => r._measurement == "s") |> mean()
}

@error("runtime", /unsupported input type for sum aggregate: boolean/)
testcase refuses_the_sum_of_booleans {
    everyType |> filter(fn: (r) => r._measurement == "b") |> sum()
}

testcase empty_window_has_a_null_mean {
    web2 |> aggregateWindow(every: 20m, fn: mean)
}

testcase empty_window_has_a_count_of_zero {
    web2 |> aggregateWindow(every: 20m, fn: count)
}

testcase empty_window_has_a_null_sum {
    web2 |> aggregateWindow(every: 20m, fn: sum)
}

testcase empty_window_has_a_null_selection {
    web2 |> aggregateWindow(every: 20m, fn: last)
}

testcase empty_windows_may_be_left_out {
    user |> aggregateWindow(every: 20m, fn: min, createEmpty: false)
}

testcase offset_windows_are_cut_to_the_range {
    web2 |> aggregateWindow(every: 20m, offset: 5m, fn: sum, timeSrc: "_start")
}

testcase overlapping_windows_are_made_in_memory {
    web2 |> aggregateWindow(every: 20m, period: 40m, fn: sum)
}

testcase series_with_no_point_in_range_has_no_windows {
    from(bucket: "hosts")
        |> range(start: -30m)
        |> filter(fn: (r) => r._field == "user")
        |> aggregateWindow(every: 15m, fn: count)
}

testcase bounds_that_span_1970_are_cut_there {
    from(bucket: "hosts") |> range(start: -100y) |> filter(fn: (r) => r._measurement == "disk") |> last()
}

testcase selector_keeps_its_own_time_without_empty_windows {
    web2 |> aggregateWindow(every: 20m, fn: max, timeSrc: "_time", createEmpty: false)
}

@error("runtime", /column "_time" doesn't exist/)
testcase selector_loses_its_own_time_with_empty_windows {
    web2 |> aggregateWindow(every: 20m, fn: max, timeSrc: "_time")
}

testcase window_then_aggregate_gives_a_table_for_each_window {
    web2 |> window(every: 20m, createEmpty: true) |> mean()
}

testcase window_then_selector_leaves_empty_windows_empty {
    web2 |> window(every: 20m, createEmpty: true) |> first()
}
