import "array"
import "fluxtest"
import "testing"

option now = () => 2024-03-10T12:00:00Z
option testing.tags = ["fluxtest"]

testcase cpu_panel_shows_peaks {
    fluxtest.bucket(name: "telegraf", file: "data/hosts.lp")
    fluxtest.run(
        file: "../dashboards/hosts.json",
        panel: "CPU",
        v: {defaultBucket: "telegraf", timeRangeStart: -1h, windowPeriod: 30m},
        vars: {host: ["web1", "web2"], agg: "max"},
    )

    want =
        array.from(
            rows: [
                {host: "web1", _time: 2024-03-10T11:30:00Z, _value: 45.25},
                {host: "web1", _time: 2024-03-10T12:00:00Z, _value: 96.5},
                {host: "web2", _time: 2024-03-10T11:30:00Z, _value: 9.5},
                {host: "web2", _time: 2024-03-10T12:00:00Z, _value: 11.0},
            ],
        )
            |> group(columns: ["host"])

    fluxtest.result() |> testing.diff(want: want)
}
