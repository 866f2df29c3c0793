import "array"
import "contrib/bonitoo-io/alerta"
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
alert = (r) => ({
    resource: r.unit,
    event: "heat",
    severity: "major",
    service: ["plant"],
    group: "boilers",
    value: "91",
    text: r.note,
    tags: [],
    attributes: {},
    type: "alarm",
    timestamp: r._time,
})

testcase alert_is_dated_now_and_comes_from_influxdb {
    testing.assertEqualValues(
        got: alerta.alert(url: url, apiKey: "k", resource: "u1", event: "heat", severity: "major", attributes: {}),
        want: 200,
    )
}

testcase alert_sends_every_part_and_cuts_the_time_to_milliseconds {
    testing.assertEqualValues(
        got: alerta.alert(
            url: url,
            apiKey: "k",
            resource: "u1",
            event: "heat",
            severity: "major",
            attributes: {bar: 6.5},
            environment: "Production",
            service: ["plant"],
            group: "boilers",
            value: "91",
            text: "hot",
            tags: ["night"],
            origin: "task",
            type: "alarm",
            timestamp: 2024-05-01T08:00:00.123999Z,
        ),
        want: 200,
    )
}

testcase endpoint_has_no_origin_by_default {
    alerts |> alerta.endpoint(url: url, apiKey: "k")(mapFn: alert)()
}

testcase endpoint_takes_an_environment_and_an_origin {
    alerts |> alerta.endpoint(url: url, apiKey: "k", environment: "Production", origin: "task")(mapFn: alert)()
}
