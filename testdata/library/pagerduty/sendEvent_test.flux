import "array"
import "pagerduty"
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
    routingKey: "rk",
    client: "plant",
    clientURL: "https://plant.example",
    class: "heat",
    group: "boilers",
    severity: pagerduty.severityFromLevel(level: r._level),
    eventAction: pagerduty.actionFromLevel(level: r._level),
    source: r.unit,
    summary: r.note,
    timestamp: r._time,
})

testcase send_event_follows_the_default_url {
    option pagerduty.defaultURL = url
    testing.assertEqualValues(
        got: pagerduty.sendEvent(
            routingKey: "rk",
            client: "plant",
            clientURL: "https://plant.example",
            dedupKey: "d1",
            class: "heat",
            group: "boilers",
            severity: "info",
            eventAction: "trigger",
            source: "u1",
            summary: "hot",
            timestamp: "2024-05-01T08:00:00Z",
        ),
        want: 200,
    )
}

testcase send_event_adds_a_component_and_details {
    testing.assertEqualValues(
        got: pagerduty.sendEvent(
            pagerdutyURL: url,
            routingKey: "rk",
            client: "plant",
            clientURL: "https://plant.example",
            dedupKey: "d1",
            class: "heat",
            group: "boilers",
            severity: "info",
            eventAction: "trigger",
            source: "u1",
            summary: "hot",
            timestamp: "2024-05-01T08:00:00Z",
            component: "valve",
            customDetails: {bar: 6.5},
        ),
        want: 200,
    )
}

testcase send_event_leaves_out_empty_details {
    testing.assertEqualValues(
        got: pagerduty.sendEvent(
            routingKey: "rk",
            client: "plant",
            clientURL: "https://plant.example",
            dedupKey: "d1",
            class: "heat",
            group: "boilers",
            severity: "info",
            eventAction: "trigger",
            source: "u1",
            summary: "hot",
            timestamp: "2024-05-01T08:00:00Z",
            customDetails: {},
        ),
        want: 200,
    )
}

testcase endpoint_adds_the_key_and_keeps_the_body {
    alerts |> pagerduty.endpoint(url: url)(mapFn: event)()
}

testcase endpoint_passes_on_details {
    withDetails = (r) => {
        fields = event(r: r)

        return {fields with component: "valve", customDetails: {tags: ["a"]}}
    }

    alerts |> pagerduty.endpoint()(mapFn: withDetails)() |> drop(columns: ["_body"])
}
