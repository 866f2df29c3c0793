import "array"
import "influxdata/influxdb/schema"

option now = () => 2024-03-10T12:00:00Z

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

// Stands in for a bucket, so that these cases need no storage.
option schema._from = (bucket) => points

testcase fields_become_columns {
    points |> schema.fieldsAsCols()
}

testcase tag_values_are_of_the_last_thirty_days {
    schema.tagValues(bucket: "any", tag: "host", stop: now()) |> sort()
}

testcase tag_values_take_a_predicate_and_a_range {
    schema.tagValues(bucket: "any", tag: "host", predicate: (r) => r._field != "used", start: -1y, stop: -45m)
        |> sort()
}

testcase tag_values_of_one_measurement {
    schema.measurementTagValues(bucket: "any", measurement: "cpu", tag: "host", start: -45m, stop: now())
}

testcase tag_keys_include_the_other_key_columns {
    schema.tagKeys(bucket: "any", predicate: (r) => r.host == "a", start: -1h, stop: now()) |> sort()
}

testcase tag_keys_of_one_measurement {
    schema.measurementTagKeys(bucket: "any", measurement: "mem", start: -1h, stop: now()) |> sort()
}

testcase field_keys_take_a_predicate {
    schema.fieldKeys(bucket: "any", predicate: (r) => r.host != "b", start: -1h, stop: now()) |> sort()
}

testcase field_keys_of_one_measurement {
    schema.measurementFieldKeys(bucket: "any", measurement: "cpu", start: -1h, stop: now()) |> sort()
}

testcase measurements_in_a_range {
    schema.measurements(bucket: "any", start: -1y, stop: -45m) |> sort()
}
