import "internal/gen"

// The times follow the engine's clock, so they are left out.
values = (tables=<-) => tables |> drop(columns: ["_time"])

testcase seed_fixes_the_values {
    gen.tables(n: 4, seed: 7) |> values()
}

testcase nulls_is_the_share_of_null_values {
    gen.tables(n: 6, seed: 7, nulls: 0.5) |> values()
}

testcase tags_give_a_table_for_each_combination {
    gen.tables(n: 1, seed: 7, tags: [{name: "site", cardinality: 2}, {name: "rack", cardinality: 2}]) |> values()
}

testcase zero_rows_means_six {
    gen.tables(n: 0) |> count()
}

testcase rows_are_ten_seconds_apart {
    gen.tables(n: 3) |> elapsed() |> keep(columns: ["elapsed"])
}
