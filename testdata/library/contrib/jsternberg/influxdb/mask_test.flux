import "array"
import "contrib/jsternberg/influxdb"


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

testcase hides_columns_in_and_out_of_the_key {
    readings |> influxdb._mask(columns: ["_measurement", "bar"])
}

testcase ignores_an_unknown_column {
    readings |> influxdb._mask(columns: ["psi"])
}
