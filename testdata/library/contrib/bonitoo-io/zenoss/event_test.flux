import "array"
import "contrib/bonitoo-io/zenoss"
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
event = (r) => ({
    summary: r.note,
    device: r.unit,
    component: "valve",
    severity: "Info",
    eventClass: "/Heat",
    eventClassKey: "heat",
    collector: "c1",
    message: r._level,
})

testcase event_sends_empty_credentials_by_default {
    testing.assertEqualValues(got: zenoss.event(url: url, severity: "Info"), want: 200)
}

testcase event_sends_every_part {
    testing.assertEqualValues(
        got: zenoss.event(
            url: url,
            username: "ann",
            password: "pw",
            action: "Router",
            method: "add",
            type: "call",
            tid: 4,
            summary: "hot",
            device: "u1",
            component: "valve",
            severity: "Critical",
            eventClass: "/Heat",
            eventClassKey: "heat",
            collector: "c1",
            message: "91",
        ),
        want: 200,
    )
}

testcase event_prefers_an_api_key_to_a_password {
    testing.assertEqualValues(
        got: zenoss.event(url: url, username: "ann", password: "pw", apiKey: "k", severity: "Info"),
        want: 200,
    )
}

testcase endpoint_sends_each_row {
    alerts
        |> zenoss.endpoint(
            url: url,
            username: "ann",
            password: "pw",
            action: "Router",
            method: "add",
            type: "call",
            tid: 4,
        )(mapFn: event)()
}

testcase endpoint_takes_an_api_key {
    alerts |> zenoss.endpoint(url: url, apiKey: "k")(mapFn: event)()
}
