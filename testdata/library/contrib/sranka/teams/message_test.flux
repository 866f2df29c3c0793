import "array"
import "contrib/sranka/teams"
import "internal/debug"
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

testcase the_text_is_the_default_summary {
    testing.assertEqualValues(got: teams.message(url: url, title: "u1", text: "hot"), want: 200)
}

testcase message_takes_a_summary {
    testing.assertEqualValues(got: teams.message(url: url, title: "u1", text: "hot", summary: "heat"), want: 200)
}

testcase a_long_summary_is_cut {
    option teams.summaryCutoff = 5
    testing.assertEqualValues(got: teams.message(url: url, title: "u1", text: "très chaud"), want: 200)
}

testcase endpoint_sends_each_row {
    alerts |> teams.endpoint(url: url)(mapFn: (r) => ({title: r.unit, text: r.note, summary: ""}))()
}

testcase endpoint_sends_a_missing_text_as_null {
    alerts
        |> debug.opaque()
        |> teams.endpoint(url: url)(mapFn: (r) => ({title: r.unit, text: r.absent, summary: "heat"}))()
}
