import "contrib/qxip/clickhouse"
import "fluxtest"
import "testing"

option testing.tags = ["fluxtest"]

url = "https://clickhouse.example"

testcase query_gives_strings {
    option clickhouse.defaultURL = url
    fluxtest.respond(url: url, body: "unit,n\nu1,3\n")
    clickhouse.query(query: "SELECT 1")
}

testcase query_sends_every_part {
    fluxtest.respond(url: url, body: "n\n3\n")
    clickhouse.query(url: url, query: "SELECT 1", limit: 5, cors: "0", max_bytes: 700, format: "CSV")
}

@error("runtime", /must provide csv raw text or filename/)
testcase query_refuses_an_empty_body {
    clickhouse.query(url: url, query: "SELECT 1")
}
