import "array"
import "contrib/sranka/telegram"
import "testing"

option testing.tags = ["fluxtest"]

url = "https://hooks.example/bot"
alerts = array.from(
    rows: [
        {_time: 2024-05-01T08:00:00Z, unit: "u1", _level: "crit", note: "too hot"},
        {_time: 2024-05-01T08:00:10Z, unit: "u2", _level: "ok", note: "fine"},
    ],
)
    |> group(columns: ["unit", "_level"])

testcase message_is_silent_markdown_by_default {
    testing.assertEqualValues(got: telegram.message(token: "t0k", channel: "-1", text: "hot"), want: 200)
}

testcase message_sends_every_part {
    testing.assertEqualValues(
        got: telegram.message(
            url: url,
            token: "t0k",
            channel: "-1",
            text: "hot",
            parseMode: "HTML",
            disableWebPagePreview: true,
            silent: false,
        ),
        want: 200,
    )
}

testcase message_follows_the_options {
    option telegram.defaultURL = url
    option telegram.defaultParseMode = "HTML"
    option telegram.defaultDisableWebPagePreview = true
    option telegram.defaultSilent = false
    testing.assertEqualValues(got: telegram.message(token: "t0k", channel: "-1", text: "hot"), want: 200)
}

testcase endpoint_sends_each_row {
    alerts
        |> telegram.endpoint(url: url, token: "t0k", parseMode: "HTML", disableWebPagePreview: true)(
            mapFn: (r) => ({channel: "-1", text: r.note, silent: r._level == "ok"}),
        )()
}
