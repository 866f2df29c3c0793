import "array"
import "influxdata/influxdb/monitor"

option now = () => 2024-03-10T12:00:00Z

statuses =
    array.from(
        rows: [
            {_time: 2024-03-10T11:00:00Z, _level: "ok"},
            {_time: 2024-03-10T11:05:00Z, _level: "ok"},
            {_time: 2024-03-10T11:10:00Z, _level: "warn"},
            {_time: 2024-03-10T11:15:00Z, _level: "crit"},
            {_time: 2024-03-10T11:20:00Z, _level: "crit"},
            {_time: 2024-03-10T11:25:00Z, _level: "ok"},
            {_time: 2024-03-10T11:30:00Z, _level: "crit"},
            {_time: 2024-03-10T11:35:00Z, _level: "info"},
            {_time: 2024-03-10T11:40:00Z, _level: "odd"},
            {_time: 2024-03-10T11:45:00Z, _level: "other"},
        ],
    )
        |> group(columns: ["_level"])

testcase only_changes_between_known_levels_count {
    statuses |> monitor.stateChangesOnly()
}

testcase any_to_any_is_the_default {
    statuses |> monitor.stateChanges()
}

testcase to_one_level {
    statuses |> monitor.stateChanges(toLevel: "crit")
}

testcase from_one_level {
    statuses |> monitor.stateChanges(fromLevel: "ok")
}

testcase from_one_level_to_another {
    statuses |> monitor.stateChanges(fromLevel: "warn", toLevel: "crit")
}

testcase named_levels_need_not_be_known {
    statuses |> monitor.stateChanges(fromLevel: "odd", toLevel: "other")
}

testcase source_timestamp_orders_before_time {
    statuses
        |> map(fn: (r) => ({r with _source_timestamp: -int(v: r._time)}))
        |> monitor.stateChanges(toLevel: "warn")
}

testcase other_key_columns_keep_series_apart {
    statuses
        |> map(fn: (r) => ({r with early: r._time < 2024-03-10T11:15:00Z}))
        |> group(columns: ["early", "_level"])
        |> monitor.stateChanges(toLevel: "crit")
}

@error("runtime", /column "_level" doesn't exist/)
testcase refuses_rows_without_level {
    statuses |> drop(columns: ["_level"]) |> monitor.stateChangesOnly()
}
