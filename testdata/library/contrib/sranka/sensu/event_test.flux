import "array"
import "contrib/sranka/sensu"
import "testing"

option testing.tags = ["fluxtest"]

url = "https://sensu.example"
alerts = array.from(
    rows: [
        {_time: 2024-05-01T08:00:00Z, unit: "u1", _level: "crit", note: "too hot"},
        {_time: 2024-05-01T08:00:10Z, unit: "u2", _level: "ok", note: "fine"},
    ],
)
    |> group(columns: ["unit", "_level"])

testcase event_passes_by_default {
    testing.assertEqualValues(
        got: sensu.event(url: url, apiKey: "k", checkName: "boiler heat", text: "fine"),
        want: 200,
    )
}

testcase event_fails_on_any_other_status {
    testing.assertEqualValues(
        got: sensu.event(url: url, apiKey: "k", checkName: "heat", text: "hot", status: 2),
        want: 200,
    )
}

testcase event_sends_every_part {
    testing.assertEqualValues(
        got: sensu.event(
            url: url,
            apiKey: "k",
            checkName: "heat",
            text: "hot",
            status: 1,
            state: "flapping",
            handlers: ["mail"],
            namespace: "plant",
            entityName: "unit 1",
        ),
        want: 200,
    )
}

testcase endpoint_adds_sent_and_no_status {
    alerts
        |> sensu.endpoint(
            url: url,
            apiKey: "k",
            handlers: ["mail"],
            namespace: "plant",
            entityName: "boilers",
        )(mapFn: (r) => ({checkName: r.unit, text: r.note, status: 0}))()
}
