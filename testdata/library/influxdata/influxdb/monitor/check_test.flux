import "array"
import "influxdata/influxdb/monitor"
import "testing"

option now = () => 2024-03-10T12:00:00Z
option monitor.write = (tables=<-) => tables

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
boiler = {_check_id: "c7", _check_name: "Boiler", _type: "threshold", tags: {}}

testcase every_row_is_ok_by_default {
    readings |> monitor.check(data: boiler, messageFn: (r) => "fine")
}

testcase most_severe_level_that_holds_wins {
    readings
        |> monitor.check(data: boiler, messageFn: (r) => "${r.unit} is ${r._level}", crit: (r) => r.bar > 5.0, warn: (r) => r.bar > 3.0, info: (r) => r.bar > 2.0)
        |> keep(columns: ["bar", "_level", "_message"])
}

testcase level_is_unknown_when_none_holds {
    readings
        |> monitor.check(data: boiler, messageFn: (r) => "", ok: (r) => r.bar < 2.0)
        |> keep(columns: ["bar", "_level"])
}

@error("runtime", /unsupported binary expression invalid > float/)
testcase refuses_a_test_of_a_missing_column {
    readings |> monitor.check(data: boiler, messageFn: (r) => "", crit: (r) => r.psi > 5.0)
}

testcase exists_guards_a_missing_column {
    readings
        |> monitor.check(data: boiler, messageFn: (r) => "", crit: (r) => exists r.psi and r.psi > 5.0)
        |> keep(columns: ["bar", "_level"])
}

testcase tags_of_the_check_join_the_key {
    readings
        |> last(column: "bar")
        |> monitor.check(data: {boiler with tags: {team: "ops", zone: "b"}}, messageFn: (r) => r.team)
}

testcase tests_see_the_source_and_the_message_sees_the_status {
    readings
        |> last(column: "bar")
        |> monitor.check(data: boiler, messageFn: (r) => "${r._measurement} from ${r._source_measurement}", warn: (r) => r._measurement == "boiler")
        |> keep(columns: ["unit", "_level", "_message"])
}

@error("runtime", /unknown column "_source_measurement"/)
testcase refuses_rows_without_measurement {
    readings |> drop(columns: ["_measurement"]) |> monitor.check(data: boiler, messageFn: (r) => "")
}

testcase levels_have_names {
    testing.assertEqualValues(got: "${monitor.levelOK} ${monitor.levelInfo} ${monitor.levelWarn}", want: "ok info warn")
    testing.assertEqualValues(got: "${monitor.levelCrit} ${monitor.levelUnknown}", want: "crit unknown")
}

testcase bucket_has_a_name {
    testing.assertEqualValues(got: monitor.bucket, want: "_monitoring")
}
