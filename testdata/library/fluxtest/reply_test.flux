import "array"
import "fluxtest"
import "sql"
import "testing"

option testing.tags = ["fluxtest"]

read = (query) => sql.from(driverName: "mysql", dataSourceName: "ann@tcp(db.example:3306)/plant", query: query)

testcase reply_matches_the_data_source {
    fluxtest.reply(to: /db\.example/, rows: [{unit: "u1"}])
    read(query: "SELECT 1")
}

testcase reply_takes_a_stream {
    fluxtest.reply(to: "mysql", rows: array.from(rows: [{unit: "u1"}, {unit: "u2"}]) |> group(columns: ["unit"]))
    read(query: "SELECT 1")
}

testcase the_latest_reply_wins {
    fluxtest.reply(to: /SELECT/, rows: [{unit: "old"}])
    fluxtest.reply(to: /units/, rows: [{unit: "new"}])
    read(query: "SELECT * FROM units")
}

testcase reply_comes_before_sqlite {
    fluxtest.reply(to: /units/, rows: [{unit: "u1"}])
    sql.from(driverName: "sqlite3", dataSourceName: "/var/lib/plant.db", query: "SELECT * FROM units")
}

@error("runtime", /rows must be an array of records or a stream, not \[int\]/)
testcase reply_refuses_rows_that_are_no_records {
    fluxtest.reply(to: "mysql", rows: [1])
}
