import "array"
import "influxdata/influxdb/monitor"

option now = () => 2024-03-10T12:00:00Z
option monitor.log = (tables=<-) => tables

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
rule = {_notification_rule_id: "r1", _notification_rule_name: "page"}
stub = (tables=<-) => tables |> map(fn: (r) => ({r with _sent: string(v: r.bar > 3.0)}))

testcase groups_by_the_rule_and_by_what_was_sent {
    readings |> monitor.notify(data: rule, endpoint: stub)
}

testcase endpoint_sees_a_notification_of_this_moment {
    readings
        |> last(column: "bar")
        |> monitor.notify(data: rule, endpoint: (tables=<-) => tables |> map(fn: (r) => ({r with _sent: "${r._measurement} at ${r._time}"})))
        |> keep(columns: ["unit", "_sent"])
}

@error("runtime", /unknown column "_sent"/)
testcase refuses_an_endpoint_that_does_not_say_what_it_sent {
    readings |> monitor.notify(data: rule, endpoint: (tables=<-) => tables)
}
