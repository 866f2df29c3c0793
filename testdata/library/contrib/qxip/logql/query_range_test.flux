import "contrib/qxip/logql"
import "testing"

option testing.tags = ["fluxtest"]

// The query is also the body, so the echo makes a table of it.
query = "line\nfirst\n"

testcase query_range_asks_for_the_last_hour {
    option logql.defaultURL = "https://loki.example"
    option logql.defaultAPI = "/range"
    logql.query_range(query: query)
}

testcase query_range_sends_every_part {
    logql.query_range(
        url: "https://loki.example",
        path: "/range",
        query: query,
        limit: 5,
        start: 2024-05-01T00:00:00.5Z,
        end: -1m,
        step: 3,
        orgid: "o1",
    )
}
