// Storage tests the comparisons that InfluxDB pushes down to it, and its rules are not those of Flux.
import "fluxtest"
import "strings"

option now = () => 2024-03-10T12:00:00Z

fluxtest.bucket(name: "hosts", file: "data/hosts.lp")
fluxtest.bucket(name: "home", file: "data/home.lp")
fluxtest.bucket(name: "types", file: "data/types.lp")

user = from(bucket: "hosts") |> range(start: -1h) |> filter(fn: (r) => r._field == "user")
temps = from(bucket: "home") |> range(start: -1h) |> filter(fn: (r) => r._field == "temp")
everyType = from(bucket: "types") |> range(start: -1h)

testcase absent_tag_differs_from_any_text {
    temps |> filter(fn: (r) => r.room != "kitchen")
}

testcase absent_tag_is_null_once_the_rows_are_in_memory {
    temps |> map(fn: (r) => r) |> filter(fn: (r) => r.room != "kitchen")
}

testcase absent_tag_does_not_equal_the_empty_string {
    temps |> filter(fn: (r) => r.floor == "" or r.room == "attic")
}

testcase absent_tag_matches_a_regex_that_matches_nothing {
    temps |> filter(fn: (r) => r.floor =~ /^$/)
}

testcase absent_tag_passes_a_negated_regex {
    temps |> filter(fn: (r) => r.room !~ /attic|kitchen/)
}

testcase exists_tests_for_a_tag {
    temps |> filter(fn: (r) => exists r.floor) |> yield(name: "with")
    from(bucket: "home")
        |> range(start: -1h)
        |> filter(fn: (r) => not exists r.room and r._field == "temp")
        |> yield(name: "without")
}

testcase terms_joined_by_and_are_pushed_down_one_by_one {
    temps |> filter(fn: (r) => r.room != "kitchen" and strings.hasPrefix(v: r._field, prefix: "te"))
}

testcase terms_joined_by_or_stay_in_memory_together {
    temps |> filter(fn: (r) => r.room != "kitchen" or strings.hasPrefix(v: r._field, prefix: "x"))
}

testcase member_of_a_named_record_counts_as_a_constant {
    skip = {room: "kitchen"}
    temps |> filter(fn: (r) => r["room"] != skip.room)
}

testcase interpolated_string_is_no_constant {
    room = "kitchen"
    temps |> filter(fn: (r) => r.room != "${room}")
}

testcase constant_on_the_left_stays_in_memory {
    temps |> filter(fn: (r) => "kitchen" != r.room)
}

testcase filter_that_keeps_empty_tables_stays_in_memory {
    temps |> filter(fn: (r) => r.room != "kitchen", onEmpty: "keep") |> count()
}

testcase stream_with_two_readers_is_filtered_in_memory {
    temps |> filter(fn: (r) => r.room != "kitchen") |> yield(name: "elsewhere")
    temps |> count() |> yield(name: "all")
}

testcase float_constant_compares_with_floats_and_ints_only {
    everyType |> filter(fn: (r) => r._value > 2.0)
}

testcase int_constant_compares_with_floats_and_ints_only {
    everyType |> filter(fn: (r) => r._value <= 2)
}

testcase string_constant_compares_with_strings_only {
    everyType |> filter(fn: (r) => r._value != "a")
}

testcase bool_constant_compares_with_bools_only {
    everyType |> filter(fn: (r) => r._value == true)
}

@error("runtime", /unsupported binary expression/)
testcase negative_constant_stays_in_memory_where_types_must_agree {
    everyType |> filter(fn: (r) => r._value > -2.0)
}

testcase value_and_tag_may_be_alternatives {
    user |> filter(fn: (r) => r._value > 90.0 or r.host == "db1")
}

testcase series_with_no_value_left_has_no_count {
    user |> filter(fn: (r) => r._value > 90.0) |> count()
}
