import "array"
import "fluxtest"
import "testing"

option now = () => 2024-03-10T12:00:00Z
option testing.tags = ["fluxtest"]

fluxtest.bucket(name: "telegraf", file: "data/hosts.lp")
fluxtest.bucket(name: "telegraf_20m")

testcase writes_twenty_minute_means {
    fluxtest.run(file: "../tasks/downsample.flux")

    want =
        array.from(
            rows: [
                {host: "db1", _time: 2024-03-10T11:20:00Z, _value: 58.25},
                {host: "db1", _time: 2024-03-10T11:40:00Z, _value: 78.0},
                {host: "web1", _time: 2024-03-10T11:20:00Z, _value: 15.25},
                {host: "web1", _time: 2024-03-10T11:40:00Z, _value: 68.125},
                {host: "web1", _time: 2024-03-10T12:00:00Z, _value: 68.25},
                {host: "web2", _time: 2024-03-10T11:20:00Z, _value: 8.75},
                {host: "web2", _time: 2024-03-10T12:00:00Z, _value: 10.625},
            ],
        )
            |> group(columns: ["host"])

    fluxtest.written(bucket: "telegraf_20m")
        |> keep(columns: ["host", "_time", "_value"])
        |> testing.diff(want: want)
}

testcase running_twice_changes_nothing extends "downsample_test.writes_twenty_minute_means" {
    fluxtest.run(file: "../tasks/downsample.flux")
    super()
}

// No assertion: its golden holds the points written.
testcase two_hours_in_a_row {
    fluxtest.run(file: "../tasks/downsample.flux")
    fluxtest.run(file: "../tasks/downsample.flux", now: 2024-03-10T13:00:00Z)
}
