import "array"
import "fluxtest"
import "sql"
import "testing"

option testing.tags = ["fluxtest"]

database = "postgres://db.example/plant"
query = "SELECT unit FROM units"

testcase from_is_answered_by_its_query {
    fluxtest.reply(to: query, rows: [{unit: "u1"}])
    sql.from(driverName: "postgres", dataSourceName: database, query: query)
}

@error("runtime", /fluxtest cannot read from postgres/)
testcase from_fails_with_no_reply {
    sql.from(driverName: "postgres", dataSourceName: database, query: query)
}

@error("runtime", /sql driver oracle not supported/)
testcase from_refuses_an_unknown_driver {
    sql.from(driverName: "oracle", dataSourceName: database, query: query)
}

testcase to_is_recorded_as_an_insert {
    array.from(rows: [{unit: "it's", on: true, heat: 1.5, at: 2024-05-01T00:00:00Z}])
        |> sql.to(driverName: "postgres", dataSourceName: database, table: "units")
}
