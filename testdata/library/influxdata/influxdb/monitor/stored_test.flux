import "array"
import "fluxtest"
import "influxdata/influxdb/monitor"
import "testing"

option now = () => 2024-03-10T12:00:00Z
option testing.tags = ["fluxtest"]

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
rule = {_notification_rule_id: "r1", _notification_rule_name: "page"}
stub = (tables=<-) => tables |> map(fn: (r) => ({r with _sent: string(v: r.bar > 3.0)}))

fluxtest.bucket(
    name: "_monitoring",
    lines: "
statuses,_check_id=c7,_level=ok _message=\"fine\",bar=1.5 1710068400000000000
statuses,_check_id=c7,_level=crit _message=\"high\",bar=6 1710069600000000000
notifications,_level=crit,_sent=true _message=\"high\" 1710069660000000000
notifications,_level=crit,_sent=false _message=\"high\" 1710071400000000000
",
)

testcase check_writes_statuses {
    readings
        |> last(column: "bar")
        |> monitor.check(data: boiler, messageFn: (r) => r._level, crit: (r) => r.bar > 5.0)
        |> yield()
}

testcase notify_writes_a_log {
    readings |> last(column: "bar") |> monitor.notify(data: rule, endpoint: stub) |> yield()
}

testcase write_and_log_may_be_called_directly {
    readings |> monitor.write() |> yield(name: "statuses")
    readings |> set(key: "_measurement", value: "log") |> monitor.log() |> yield(name: "log")
}

testcase from_gives_statuses_with_a_column_for_each_field {
    monitor.from(start: -1h)
}

testcase from_takes_a_predicate_and_a_stop {
    monitor.from(start: -1h, stop: -30m, fn: (r) => r._level == "crit")
}

testcase logs_gives_notifications {
    monitor.logs(start: -1h, stop: -30m, fn: (r) => r._level == "crit")
}
