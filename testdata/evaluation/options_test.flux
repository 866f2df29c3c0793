// Options, and the three that the specification names.
//
// Specification: Options
// Specification: now
// Specification: task
// Specification: location
import "array"
import "date"
import "influxdata/influxdb/tasks"
import "math"
import "testing"
import "timezone"

testcase now_is_constant {
    array.from(rows: [{n: 1, top: now()}])
        |> map(fn: (r) => ({r with inner: now(), same: now() == r.top, day: today()}))
}

testcase option_now_drives_range {
    option now = () => 2021-06-01T12:00:00Z
    array.from(rows: [{_time: 2021-06-01T10:00:00Z, at: now()}, {_time: 2021-06-01T11:30:00Z, at: now()}])
        |> range(start: -1h)
}

testcase option_now_read_before_and_after {
    before = now()
    later = () => now()
    option now = () => 2021-06-01T12:00:00Z
    array.from(rows: [{before: before, after: now(), closure: later()}])
}

testcase option_now_set_after_the_query {
    array.from(rows: [{_time: 2021-06-01T11:30:00Z}]) |> range(start: -1h)
    option now = () => 2021-06-01T12:00:00Z
}

testcase option_now_derived_from_old_now {
    start = now()
    option now = () => date.sub(d: 1d, from: start)
    array.from(rows: [{a: now(), b: date.add(d: 1h, to: 0s), c: today()}])
}

testcase variable_named_now_does_not_move_range {
    now = () => 2021-06-01T12:00:00Z
    array.from(rows: [{_time: 2029-12-31T23:30:00Z, at: now()}]) |> range(start: -1h)
}

testcase option_location_default {
    array.from(rows: [{a: display(v: location)}])
}

testcase option_location_read_before_and_after {
    before = date.hour(t: 2022-01-01T20:00:00Z)
    option location = timezone.fixed(offset: -3h)
    array.from(rows: [{before: before, after: date.hour(t: 2022-01-01T20:00:00Z), shown: display(v: location)}])
}

testcase variable_named_location_is_not_the_option {
    location = timezone.fixed(offset: -3h)
    array.from(rows: [{a: date.hour(t: 2022-01-01T20:00:00Z)}])
}

testcase package_option_seen_by_package_functions {
    before = tasks.lastSuccess(orTime: 2001-01-01)
    option tasks.lastSuccessTime = 2022-02-02T00:00:00Z
    array.from(rows: [{before: before, after: tasks.lastSuccess(orTime: 2001-01-01), direct: tasks.lastSuccessTime}])
}

@error("runtime", /cannot set option \{"depth" ""\} on non-package value/)
testcase option_on_plain_record {
    cfg = {depth: 1}
    option cfg.depth = 2
    array.from(rows: [{a: cfg.depth}])
}

testcase option_on_package_member_that_is_not_an_option {
    option math.pi = 3.0
    array.from(rows: [{a: math.pi}])
}

testcase option_is_read_like_a_variable {
    option retries = 3
    testing.assertEqualValues(got: retries + 1, want: 4)
}

testcase option_holds_a_function {
    option scale = (n) => n * 10
    testing.assertEqualValues(got: scale(n: 2), want: 20)
}

testcase task_option_is_a_record {
    option task = {name: "rollup", every: 1h, offset: 5m}
    testing.assertEqualValues(got: "${task.name} ${task.every} ${task.offset}", want: "rollup 1h 5m")
}

testcase task_option_drives_a_range {
    option task = {name: "rollup", every: 1h}
    option now = () => 2021-01-01T12:00:00Z
    array.from(rows: [{_time: 2021-01-01T10:30:00Z}, {_time: 2021-01-01T11:30:00Z}]) |> range(start: -task.every)
}

testcase now_option_is_what_now_gives {
    option now = () => 2001-02-03T04:05:06Z
    testing.assertEqualValues(got: now(), want: 2001-02-03T04:05:06Z)
}

testcase durations_count_from_now {
    option now = () => 2001-02-03T04:05:06Z
    testing.assertEqualValues(got: date.hour(t: -2h), want: 2)
}

testcase location_option_moves_the_hour {
    option location = timezone.fixed(offset: 2h)
    testing.assertEqualValues(got: date.hour(t: 2021-01-01T10:00:00Z), want: 12)
}

testcase location_option_knows_summer_time {
    option location = timezone.location(name: "Europe/Berlin")
    testing.assertEqualValues(got: date.hour(t: 2021-07-01T10:00:00Z), want: 12)
}
