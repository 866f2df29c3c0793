import "fluxtest"

option now = () => 2024-03-10T12:00:00Z

fluxtest.bucket(name: "hosts", file: "data/hosts.lp")
fluxtest.bucket(name: "home", file: "data/home.lp")
fluxtest.bucket(name: "types", file: "data/types.lp")

testcase gives_a_table_for_each_series_and_field {
    from(bucket: "hosts") |> range(start: -1h) |> filter(fn: (r) => r.host == "db1")
}

testcase keeps_the_type_of_each_field {
    from(bucket: "types") |> range(start: -30m)
}

testcase sorts_points_and_keeps_the_last_of_each_time {
    from(bucket: "home") |> range(start: -1h) |> filter(fn: (r) => r.room == "kitchen")
}

testcase orders_series_by_measurement_then_tags_then_field {
    from(bucket: "home")
        |> range(start: -1h)
        |> limit(n: 1)
        |> drop(columns: ["_start", "_stop", "_value"])
        |> group()
}

testcase includes_the_start_and_excludes_the_stop {
    from(bucket: "hosts")
        |> range(start: 2024-03-10T11:20:00Z, stop: 2024-03-10T11:50:00Z)
        |> filter(fn: (r) => r.host == "web1" and r._field == "user")
}

testcase second_range_narrows_the_first {
    from(bucket: "hosts")
        |> range(start: -1h)
        |> filter(fn: (r) => r.host == "web2")
        |> range(start: -55m, stop: 1h)
}

testcase reads_escaped_names_and_strings {
    fluxtest.bucket(name: "odd", lines: "a\\ b\\,c,k\\=1=v\\ 1 f\\ 1=\"say \\\"hi\\\"\" 1710068400000000000")
    from(bucket: "odd") |> range(start: -1h)
}

testcase trivial_filter_may_come_before_range {
    from(bucket: "hosts") |> filter(fn: (r) => true) |> range(start: -15m)
}

@error("runtime", /cannot submit unbounded read/)
testcase refuses_a_read_without_range {
    from(bucket: "hosts")
}

@error("runtime", /cannot submit unbounded read/)
testcase refuses_a_filter_before_range {
    from(bucket: "hosts") |> filter(fn: (r) => r._field == "user") |> range(start: -1h)
}

@error("runtime", /cannot submit unbounded read/)
testcase refuses_two_ranges_of_one_from {
    hosts = from(bucket: "hosts")
    hosts |> range(start: -1h) |> yield(name: "hour")
    hosts |> range(start: -2h) |> yield(name: "two hours")
}

@error("runtime", /cannot query an empty range/)
testcase refuses_an_empty_range {
    from(bucket: "hosts") |> range(start: -1h, stop: -1h)
}

@error("runtime", /could not find bucket/)
testcase refuses_an_unknown_bucket {
    from(bucket: "nowhere") |> range(start: -1h)
}

@error("runtime", /cannot read from a separate organization/)
testcase refuses_an_organisation_without_a_host {
    from(bucket: "hosts", org: "other") |> range(start: -1h)
}
