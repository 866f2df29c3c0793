import "array"
import "slack"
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

testcase message_goes_to_the_api_with_an_empty_token {
    testing.assertEqualValues(got: slack.message(channel: "#ops", text: "a < b", color: "good"), want: 200)
}

testcase message_takes_a_url_and_a_token {
    testing.assertEqualValues(
        got: slack.message(url: url, token: "t0k", channel: "#ops", text: "hot", color: "#ff0000"),
        want: 200,
    )
}

testcase message_turns_its_text_into_a_string {
    testing.assertEqualValues(got: slack.message(url: url, channel: "#ops", text: 2.5, color: "good"), want: 200)
}

testcase message_follows_the_default_url {
    option slack.defaultURL = url
    testing.assertEqualValues(got: slack.message(channel: "#ops", text: "hot", color: "good"), want: 200)
}

@error("runtime", /could not parse color string/)
testcase message_refuses_a_bad_colour {
    slack.message(url: url, channel: "#ops", text: "hot", color: "red")
}

testcase endpoint_sends_each_row {
    alerts
        |> slack.endpoint(url: url, token: "t0k")(mapFn: (r) => ({channel: "#ops", text: r.note, color: "warning"}))()
}
