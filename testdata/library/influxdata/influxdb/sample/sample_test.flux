import "array"
import "influxdata/influxdb/sample"

readings = array.from(
    rows: [
        {unit: "u1", _time: 2024-01-01T00:00:00Z},
        {unit: "u1", _time: 2024-01-02T00:00:00Z},
        {unit: "u2", _time: 2024-01-05T00:00:00Z},
    ],
)
    |> group(columns: ["unit"])

testcase list_names_the_data_sets {
    sample.list() |> keep(columns: ["name", "type", "url"])
}

testcase align_shifts_all_tables_by_one_amount {
    readings |> sample.alignToNow()
}

testcase align_goes_by_the_last_row_and_not_the_latest {
    readings |> group() |> sort(columns: ["_time"], desc: true) |> sample.alignToNow()
}

testcase align_goes_by_the_last_table {
    readings
        |> map(fn: (r) => ({r with unit: if r.unit == "u1" then "u3" else r.unit}))
        |> sort(columns: ["_time"])
        |> sample.alignToNow()
}

testcase align_shifts_the_bounds_too {
    readings |> range(start: 2024-01-01T00:00:00Z, stop: 2024-01-06T00:00:00Z) |> sample.alignToNow()
}

@error("runtime", /unsupported binary expression int - invalid/)
testcase align_refuses_no_rows {
    readings |> filter(fn: (r) => false) |> sample.alignToNow()
}
