import "array"
import "experimental"
import "fluxtest"
import "influxdata/influxdb"

option now = () => 2024-03-10T12:00:00Z

fluxtest.bucket(name: "hosts", file: "data/hosts.lp")
fluxtest.bucket(name: "out")

wide = array.from(rows: [{_time: 2024-03-10T11:00:00Z, _measurement: "m", zone: "a", state: "up", n: 7}])

testcase key_gives_the_tags_and_other_columns_the_fields {
    wide |> group(columns: ["_measurement", "zone"]) |> influxdb.wideTo(bucket: "out") |> yield()
}

testcase experimental_to_writes_pivoted_series_back {
    from(bucket: "hosts")
        |> range(start: -15m)
        |> pivot(rowKey: ["_time"], columnKey: ["_field"], valueColumn: "_value")
        |> experimental.to(bucket: "out")
        |> yield()
}

@error("runtime", /required column "_measurement" not in group key/)
testcase refuses_a_measurement_outside_the_key {
    wide |> influxdb.wideTo(bucket: "out")
}

@error("runtime", /found column "_field" in the group key/)
testcase refuses_rows_that_are_not_pivoted {
    from(bucket: "hosts") |> range(start: -1h) |> influxdb.wideTo(bucket: "out")
}

@error("runtime", /group key column "n" has type int; type string is required/)
testcase refuses_a_key_column_that_is_no_string {
    wide |> group(columns: ["_measurement", "n"]) |> influxdb.wideTo(bucket: "out")
}
