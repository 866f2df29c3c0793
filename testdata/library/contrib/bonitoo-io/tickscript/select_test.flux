import "array"
import "contrib/bonitoo-io/tickscript"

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
values = readings |> rename(columns: {bar: "_value"})

testcase select_renames_the_value {
    values |> tickscript.select(as: "bar")
}

testcase select_applies_a_function_to_a_column {
    readings |> tickscript.select(column: "bar", fn: mean, as: "average")
}

testcase select_ignores_a_missing_column {
    readings |> tickscript.select(as: "psi")
}

testcase compute_is_select {
    readings |> tickscript.compute(column: "bar", fn: max, as: "peak")
}

testcase select_window_fills_empty_windows {
    readings
        |> range(start: -1h)
        |> tickscript.selectWindow(column: "bar", fn: sum, as: "total", every: 30m, defaultValue: -1.0)
}

testcase group_by_keeps_the_measurement_in_the_key {
    readings |> tickscript.groupBy(columns: ["_time"])
}

@error("runtime", /unknown column "_measurement"/)
testcase group_by_refuses_rows_without_measurement {
    readings |> drop(columns: ["_measurement"]) |> tickscript.groupBy(columns: ["unit"])
}

testcase join_is_on_time_and_names_a_measurement {
    doubled = readings |> map(fn: (r) => ({r with bar: r.bar * 2.0}))
    tickscript.join(tables: {once: readings, twice: doubled}, measurement: "both")
}

testcase join_takes_other_columns {
    peaks = readings |> max(column: "bar")
    tickscript.join(tables: {now: readings, peak: peaks}, on: ["unit"], measurement: "both")
}
