import "array"
import "internal/debug"
import "sql"
import "testing"

option testing.tags = ["fluxtest"]

// No such file exists. It is made in memory, afresh for each testcase.
database = "file:plant.db"
read = (query) => sql.from(driverName: "sqlite3", dataSourceName: database, query: query)
write = (tables=<-, table) => tables |> sql.to(driverName: "sqlite3", dataSourceName: database, table: table)
// findColumn writes the rows at once, so a later statement sees them. The end of the script writes them again.
finish = (tables=<-) => tables |> yield(name: "written") |> findColumn(fn: (key) => true, column: "unit")
units = array.from(rows: [{unit: "u1", starts: 3}, {unit: "it's \"2\"", starts: debug.null(type: "int")}])

testcase from_gives_one_table {
    read(query: "SELECT 'u1' AS unit UNION ALL SELECT NULL")
}

testcase to_passes_its_rows_on {
    units |> sql.to(driverName: "sqlite3", dataSourceName: ":memory:", table: "units", batchSize: 1)
}

testcase from_reads_what_to_wrote {
    units |> write(table: "units") |> finish()
    read(query: "SELECT DISTINCT * FROM units") |> yield(name: "stored")
}

testcase from_keeps_the_columns_of_an_empty_result {
    units |> write(table: "units") |> finish()
    read(query: "SELECT * FROM units WHERE starts > 9") |> yield(name: "stored")
}

testcase from_takes_proto_as_an_ordinary_column {
    read(query: "SELECT 'a' AS __proto__, 'b' AS constructor, 'c' AS \"1\"")
}

testcase from_runs_only_the_last_statement {
    read(query: "SELECT 'a;' AS first; SELECT 'b' AS last;")
}

@error("runtime", /no such table: absent/)
testcase from_reports_an_unknown_table {
    read(query: "SELECT * FROM absent")
}

@error("runtime", /near "SELEC": syntax error/)
testcase from_reports_a_syntax_error {
    read(query: "SELEC")
}

@error("runtime", /already has column with label a/)
testcase from_refuses_two_columns_of_one_name {
    read(query: "SELECT 'x' AS a, 'y' AS a")
}

@error("runtime", /unable to open database file/)
testcase from_refuses_to_make_a_read_only_file {
    sql.from(driverName: "sqlite3", dataSourceName: "file:absent.db?mode=ro", query: "SELECT 'a'")
}

@error("runtime", /SQLite does not support column type bool/)
testcase to_refuses_a_bool {
    array.from(rows: [{on: true}]) |> write(table: "flags")
}

@error("runtime", /invalid table name/)
testcase to_needs_a_table_name {
    units |> write(table: "")
}
