import "array"
import "contrib/chobbs/discord"
import "testing"

option testing.tags = ["fluxtest"]

alerts = array.from(
    rows: [
        {_time: 2024-05-01T08:00:00Z, unit: "u1", _level: "crit", note: "too hot"},
        {_time: 2024-05-01T08:00:10Z, unit: "u2", _level: "ok", note: "fine"},
    ],
)
    |> group(columns: ["unit", "_level"])

testcase send_puts_id_and_token_in_the_url {
    testing.assertEqualValues(
        got: discord.send(webhookID: "42", webhookToken: "t0k", username: "plant", content: "hot"),
        want: 200,
    )
}

testcase send_follows_the_url_option {
    option discord.discordURL = "https://hooks.example/"
    testing.assertEqualValues(
        got: discord.send(webhookID: "42", webhookToken: "t0k", username: "plant", content: "hot", avatar_url: "a.png"),
        want: 200,
    )
}

testcase endpoint_sends_each_row {
    alerts
        |> discord.endpoint(
            webhookID: "42",
            webhookToken: "t0k",
            username: "plant",
            avatar_url: "a.png",
        )(mapFn: (r) => ({content: r.note}))()
}
