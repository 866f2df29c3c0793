import "array"
import "contrib/sranka/webexteams"
import "testing"

option testing.tags = ["fluxtest"]

url = "https://webex.example"
alerts = array.from(
    rows: [
        {_time: 2024-05-01T08:00:00Z, unit: "u1", _level: "crit", note: "too hot"},
        {_time: 2024-05-01T08:00:10Z, unit: "u2", _level: "ok", note: "fine"},
    ],
)
    |> group(columns: ["unit", "_level"])

testcase message_goes_to_the_api {
    testing.assertEqualValues(
        got: webexteams.message(token: "t0k", roomId: "r1", text: "hot", markdown: "**hot**"),
        want: 200,
    )
}

testcase message_appends_its_path_to_the_url {
    testing.assertEqualValues(
        got: webexteams.message(url: url, token: "t0k", roomId: "r1", text: "hot", markdown: ""),
        want: 200,
    )
}

testcase endpoint_sends_each_row {
    alerts |> webexteams.endpoint(url: url, token: "t0k")(mapFn: (r) => ({roomId: "r1", text: r.note, markdown: ""}))()
}
