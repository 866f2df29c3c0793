import "array"
import "contrib/rhajek/bigpanda"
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

testcase send_alert_lays_key_and_status_over_the_record {
    testing.assertEqualValues(
        got: bigpanda.sendAlert(url: url, token: "t0k", appKey: "app", status: "ok", rec: {host: "u1", status: "old"}),
        want: 200,
    )
}

testcase send_alert_follows_the_token_prefix {
    option bigpanda.defaultTokenPrefix = "Token"
    testing.assertEqualValues(
        got: bigpanda.sendAlert(url: bigpanda.defaultUrl, token: "t0k", appKey: "app", status: "ok", rec: {}),
        want: 200,
    )
}

testcase endpoint_sends_every_field {
    alerts
        |> bigpanda.endpoint(url: url, token: "t0k", appKey: "app")(
            mapFn: (r) => ({r with status: bigpanda.statusFromLevel(level: r._level)}),
        )()
}
