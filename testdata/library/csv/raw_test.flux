import "csv"

testcase every_column_is_a_string {
    csv.from(csv: "tank,level,full\na,1.5,true\nb,2,false\n", mode: "raw")
}

testcase empty_cell_is_null {
    csv.from(csv: "tank,level\na,\n,2\n", mode: "raw") |> map(fn: (r) => ({tank: exists r.tank, level: exists r.level}))
}

testcase quotes_hold_commas_and_line_breaks {
    csv.from(csv: "note\n\"a,b\"\n\"two\nlines\"\n", mode: "raw")
}

testcase hash_line_is_data {
    csv.from(csv: "room,n\n#ops,1\n", mode: "raw")
}

testcase blank_lines_are_skipped {
    csv.from(csv: "tank\n\na\n\nb\n", mode: "raw")
}

testcase semicolon_is_no_delimiter {
    csv.from(csv: "tank;level\na;1\n", mode: "raw")
}

testcase header_alone_is_an_empty_table {
    csv.from(csv: "tank,level\n", mode: "raw") |> count(column: "level")
}

@error("runtime", /wrong number of fields/)
testcase short_row_is_refused {
    csv.from(csv: "tank,level\na\n", mode: "raw")
}

@error("runtime", /timeout/)
testcase second_column_named_error_is_an_error {
    csv.from(csv: "job,error\nbackup,timeout\n", mode: "raw")
}
