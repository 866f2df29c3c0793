import "array"
import "experimental/query"


points =
    array.from(
        rows: [
            {_time: 2024-03-10T11:00:00Z, _measurement: "cpu", host: "a", _field: "user", _value: 1.5},
            {_time: 2024-03-10T11:00:00Z, _measurement: "cpu", host: "a", _field: "idle", _value: 90.0},
            {_time: 2024-03-10T11:30:00Z, _measurement: "cpu", host: "b", _field: "user", _value: 2.5},
            {_time: 2024-03-10T11:30:00Z, _measurement: "mem", host: "c", _field: "used", _value: 7.0},
            {_time: 2024-01-01T00:00:00Z, _measurement: "old", host: "d", _field: "gone", _value: 0.0},
        ],
    )
        |> group(columns: ["_measurement", "_field", "host"])

testcase keeps_one_measurement {
    points |> query.filterMeasurement(measurement: "mem")
}

testcase keeps_the_listed_fields {
    points |> query.filterFields(fields: ["idle", "used"])
}

testcase no_list_keeps_every_field {
    points |> query.filterFields() |> group() |> count()
}
