import "array"
import "contrib/tomhollingworth/events"

states =
    array.from(
        rows: [
            {_time: 2024-05-01T10:00:00Z, state: "on", until: 2024-05-01T10:45:00Z},
            {_time: 2024-05-01T10:10:30Z, state: "off", until: 2024-05-01T10:50:00Z},
            {_time: 2024-05-01T10:40:00Z, state: "on", until: 2024-05-01T12:00:00Z},
        ],
    )
hour = states |> range(start: 2024-05-01T10:00:00Z, stop: 2024-05-01T11:00:00Z)

testcase last_row_lasts_until_the_range_stop {
    hour |> events.duration()
}

testcase unit_drops_the_remainder {
    hour |> events.duration(unit: 1m)
}

testcase column_name_is_chosen {
    hour |> events.duration(columnName: "seconds")
}

testcase stop_replaces_the_stop_column {
    states |> events.duration(stop: 2024-05-01T10:41:00Z)
}

testcase early_stop_gives_a_negative_duration {
    states |> events.duration(stop: 2024-05-01T10:39:00Z)
}

testcase stop_column_is_read_from_the_last_row {
    states |> events.duration(stopColumn: "until")
}

testcase time_column_is_chosen {
    states |> events.duration(timeColumn: "until", stop: 2024-05-01T12:00:00Z)
}

testcase each_table_by_itself {
    hour |> group(columns: ["state"]) |> events.duration(unit: 1m)
}

@error("runtime", /column "_stop" does not exist/)
testcase stop_is_needed {
    states |> events.duration()
}

@error("runtime", /stop column "state" must be of type time, got string/)
testcase stop_column_must_hold_times {
    states |> events.duration(stopColumn: "state")
}

@error("runtime", /already has column with label state/)
testcase column_name_must_be_new {
    hour |> events.duration(columnName: "state")
}
