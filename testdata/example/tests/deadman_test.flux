import "array"
import "fluxtest"
import "testing"

option now = () => 2024-03-10T12:00:00Z
option testing.tags = ["fluxtest"]

fluxtest.bucket(name: "telegraf", file: "data/hosts.lp")
fluxtest.secret(key: "PAGER_URL", value: "https://pager.example/alerts")

testcase pages_once_for_the_silent_host {
    fluxtest.respond(url: "https://pager.example/alerts")
    fluxtest.run(file: "../alerts/deadman.flux")

    fluxtest.requests()
        |> keep(columns: ["method", "body"])
        |> testing.diff(want: array.from(rows: [{method: "POST", body: "{\"host\":\"db1\",\"reason\":\"silent\"}"}]))
}

testcase notices_a_failed_delivery {
    fluxtest.respond(url: /pager\.example/, status: 500)
    fluxtest.run(file: "../alerts/deadman.flux")

    fluxtest.result()
        |> group()
        |> testing.diff(want: array.from(rows: [{host: "db1", delivered: false}]))
}

testcase page_returns_the_status {
    fluxtest.respond(url: /pager/, status: 202)
    deadman = fluxtest.definitions(file: "../alerts/deadman.flux")

    testing.assertEqualValues(got: deadman.page(host: "web9"), want: 202)
}

@error("runtime", /pager\.example/)
testcase unexpected_request_fails {
    fluxtest.run(file: "../alerts/deadman.flux")
}
