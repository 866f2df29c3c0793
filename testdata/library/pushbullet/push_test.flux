import "array"
import "math"
import "pushbullet"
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

testcase push_data_sends_any_record {
    testing.assertEqualValues(
        got: pushbullet.pushData(url: url, token: "t0k", data: {type: "link", at: 2024-05-01T00:00:00Z}),
        want: 200,
    )
}

testcase push_note_goes_to_the_api_with_an_empty_token {
    testing.assertEqualValues(got: pushbullet.pushNote(title: "u1", text: "hot"), want: 200)
}

testcase push_note_takes_a_url_and_a_token {
    testing.assertEqualValues(got: pushbullet.pushNote(url: url, token: "t0k", title: "u1", text: "hot"), want: 200)
}

testcase push_note_follows_the_default_url {
    option pushbullet.defaultURL = url
    testing.assertEqualValues(got: pushbullet.pushNote(title: "u1", text: "hot"), want: 200)
}

@error("runtime", /unsupported value: NaN/)
testcase push_data_refuses_nan {
    pushbullet.pushData(url: url, data: {v: math.NaN()})
}

testcase endpoint_sends_each_row {
    alerts |> pushbullet.endpoint(url: url, token: "t0k")(mapFn: (r) => ({title: r.unit, text: r.note}))()
}
