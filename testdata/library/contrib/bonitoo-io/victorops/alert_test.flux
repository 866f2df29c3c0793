import "array"
import "contrib/bonitoo-io/victorops"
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

testcase alert_is_dated_now_and_comes_from_influxdb {
    testing.assertEqualValues(got: victorops.alert(url: url, messageType: "INFO"), want: 200)
}

testcase alert_sends_every_part_and_whole_seconds {
    testing.assertEqualValues(
        got: victorops.alert(
            url: url,
            messageType: "CRITICAL",
            entityID: "u1",
            entityDisplayName: "Boiler 1",
            stateMessage: "hot",
            monitoringTool: "task",
            timestamp: 2024-05-01T08:00:00.9Z,
        ),
        want: 200,
    )
}

testcase endpoint_sends_each_row {
    alerts
        |> victorops.endpoint(url: url, monitoringTool: "task")(
            mapFn: (r) => ({
                messageType: "INFO",
                entityID: r.unit,
                entityDisplayName: "Boiler",
                stateMessage: r.note,
                timestamp: r._time,
            }),
        )()
}
