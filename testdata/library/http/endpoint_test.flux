import "array"
import "http"
import "influxdata/influxdb/monitor"
import "internal/debug"
import "json"
import "testing"

option testing.tags = ["fluxtest"]

url = "https://hooks.example/in"
alerts = array.from(
    rows: [
        {_time: 2024-05-01T08:00:00Z, unit: "u1", _level: "crit", note: "too hot"},
        {_time: 2024-05-01T08:00:10Z, unit: "u2", _level: "ok", note: "fine"},
    ],
)
    |> group(columns: ["unit", "_level"])
send = http.endpoint(url: url)(mapFn: (r) => ({headers: {unit: r.unit}, data: json.encode(v: r)}))

testcase endpoint_posts_each_row_and_groups_by_sent {
    alerts |> send()
}

testcase endpoint_sends_nothing_for_empty_tables {
    alerts |> filter(fn: (r) => r.unit == "u1", onEmpty: "keep") |> send()
}

testcase endpoint_replaces_an_existing_status {
    alerts |> map(fn: (r) => ({r with _status: 7})) |> send()
}

testcase endpoint_sends_nothing_when_its_stream_is_unused {
    unused = alerts |> send()
    alerts |> count(column: "note")
}

testcase endpoint_serves_monitor_notify {
    option monitor.log = (tables=<-) => tables
    alerts |> monitor.notify(data: {rule: "night"}, endpoint: send)
}

@error("runtime", /header value "unit" must be a string/)
testcase endpoint_refuses_a_null_header {
    array.from(rows: [{note: "no unit"}]) |> debug.opaque() |> send()
}
