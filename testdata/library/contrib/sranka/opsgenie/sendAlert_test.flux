import "array"
import "contrib/sranka/opsgenie"
import "strings"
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

testcase the_message_is_the_default_alias {
    testing.assertEqualValues(got: opsgenie.sendAlert(apiKey: "k", message: "hot"), want: 200)
}

testcase send_alert_sends_every_part {
    testing.assertEqualValues(
        got: opsgenie.sendAlert(
            url: url,
            apiKey: "k",
            message: "hot",
            alias: "u1",
            description: "91 degrees",
            priority: "P1",
            responders: ["user:ann"],
            tags: ["night"],
            entity: "boiler",
            actions: ["vent"],
            details: "{\"bar\":\"6.5\"}",
            visibleTo: ["team:ops"],
        ),
        want: 200,
    )
}

testcase send_alert_cuts_the_message_and_the_priority {
    testing.assertEqualValues(
        got: opsgenie.sendAlert(
            url: url,
            apiKey: "k",
            message: strings.repeat(v: "é", i: 131),
            alias: "u1",
            priority: "P10",
        ),
        want: 200,
    )
}

testcase endpoint_sends_each_row {
    alerts
        |> opsgenie.endpoint(url: url, apiKey: "k", entity: "boiler")(
            mapFn: (r) => ({
                message: r.note,
                alias: r.unit,
                description: "",
                priority: "P2",
                responders: [],
                tags: [],
                actions: [],
                details: "{}",
                visibleTo: [],
            }),
        )()
}
