import "array"
import "influxdata/influxdb/monitor"

option now = () => 2024-03-10T12:00:00Z

readings =
    array.from(
        rows: [
            {_measurement: "boiler", unit: "u1", _time: 2024-03-10T11:00:00Z, bar: 1.5},
            {_measurement: "boiler", unit: "u1", _time: 2024-03-10T11:10:00Z, bar: 3.5},
            {_measurement: "boiler", unit: "u1", _time: 2024-03-10T11:20:00Z, bar: 6.0},
            {_measurement: "boiler", unit: "u2", _time: 2024-03-10T11:50:00Z, bar: 2.5},
        ],
    )
        |> group(columns: ["_measurement", "unit"])

testcase marks_the_latest_row_of_each_table {
    readings |> monitor.deadman(t: 2024-03-10T11:30:00Z)
}

testcase row_at_the_cutoff_is_alive {
    readings |> monitor.deadman(t: 2024-03-10T11:20:00Z)
}

testcase latest_goes_by_time_not_by_order {
    readings |> sort(columns: ["_time"], desc: true) |> monitor.deadman(t: 2024-03-10T11:15:00Z)
}

testcase empty_table_is_not_reported {
    readings |> filter(fn: (r) => r.unit == "u2", onEmpty: "keep") |> monitor.deadman(t: now())
}

@error("runtime", /no column "_time" exists/)
testcase refuses_rows_without_time {
    readings |> drop(columns: ["_time"]) |> monitor.deadman(t: now())
}
