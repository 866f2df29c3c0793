import "array"
import "internal/debug"
import "strings"
import "testing"

testcase has_prefix_minds_case {
    testing.assertEqualValues(got: strings.hasPrefix(v: "sensor", prefix: "sen"), want: true)
    testing.assertEqualValues(got: strings.hasPrefix(v: "sensor", prefix: "Sen"), want: false)
}

testcase every_string_has_the_empty_prefix_and_suffix {
    testing.assertEqualValues(got: strings.hasPrefix(v: "", prefix: ""), want: true)
    testing.assertEqualValues(got: strings.hasSuffix(v: "a", suffix: ""), want: true)
}

@error("runtime", /expected argument "v" to be of type string, got type invalid value \{\}/)
testcase has_prefix_refuses_a_missing_column {
    array.from(rows: [{id: 1}]) |> debug.opaque() |> filter(fn: (r) => strings.hasPrefix(v: r.site, prefix: "n"))
}

testcase has_suffix_does_not_normalise {
    testing.assertEqualValues(got: strings.hasSuffix(v: "5µs", suffix: "µs"), want: true)
    testing.assertEqualValues(got: strings.hasSuffix(v: "5µs", suffix: "μs"), want: false)
}

testcase contains_str_takes_plain_text {
    testing.assertEqualValues(got: strings.containsStr(v: "warehouse", substr: "reho"), want: true)
    testing.assertEqualValues(got: strings.containsStr(v: "warehouse", substr: "w.r"), want: false)
}

testcase contains_str_finds_the_empty_string {
    testing.assertEqualValues(got: strings.containsStr(v: "", substr: ""), want: true)
}

testcase contains_str_can_be_guarded_by_exists {
    array.from(rows: [{id: 1, site: "north"}, {id: 2, site: debug.null(type: "string")}])
        |> filter(fn: (r) => exists r.site and strings.containsStr(v: r.site, substr: "or"))
}

testcase contains_any_needs_one_character {
    testing.assertEqualValues(got: strings.containsAny(v: "rack", chars: "xyk"), want: true)
    testing.assertEqualValues(got: strings.containsAny(v: "rack", chars: "xyz"), want: false)
}

testcase contains_any_of_nothing_is_false {
    testing.assertEqualValues(got: strings.containsAny(v: "rack", chars: ""), want: false)
}

testcase contains_any_takes_whole_code_points {
    testing.assertEqualValues(got: strings.containsAny(v: "😀", chars: "😁"), want: false)
}

testcase count_str_skips_overlaps {
    testing.assertEqualValues(got: strings.countStr(v: "aaaaa", substr: "aa"), want: 2)
    testing.assertEqualValues(got: strings.countStr(v: "abc", substr: "x"), want: 0)
}

testcase count_str_of_the_empty_string_is_one_more_than_the_length {
    testing.assertEqualValues(got: strings.countStr(v: "é😀", substr: ""), want: 3)
}

testcase index_gives_the_first_place {
    testing.assertEqualValues(got: strings.index(v: "abcabc", substr: "c"), want: 2)
    testing.assertEqualValues(got: strings.index(v: "abc", substr: ""), want: 0)
}

testcase index_is_minus_one_when_absent {
    testing.assertEqualValues(got: strings.index(v: "abc", substr: "x"), want: -1)
}

testcase index_counts_bytes {
    testing.assertEqualValues(got: strings.index(v: "日本語", substr: "語"), want: 6)
    testing.assertEqualValues(got: strings.index(v: "😀x", substr: "x"), want: 4)
}

testcase index_any_gives_the_first_of_the_characters {
    testing.assertEqualValues(got: strings.indexAny(v: "key=value;x", chars: ";="), want: 3)
    testing.assertEqualValues(got: strings.indexAny(v: "€5", chars: "5$"), want: 3)
}

testcase index_any_is_minus_one_when_absent {
    testing.assertEqualValues(got: strings.indexAny(v: "abc", chars: "xyz"), want: -1)
    testing.assertEqualValues(got: strings.indexAny(v: "abc", chars: ""), want: -1)
}

testcase last_index_allows_overlaps {
    testing.assertEqualValues(got: strings.lastIndex(v: "aaaa", substr: "aa"), want: 2)
    testing.assertEqualValues(got: strings.lastIndex(v: "abc", substr: "x"), want: -1)
}

testcase last_index_counts_bytes {
    testing.assertEqualValues(got: strings.lastIndex(v: "é.é.é", substr: "."), want: 5)
    testing.assertEqualValues(got: strings.lastIndex(v: "日本", substr: ""), want: 6)
}

testcase last_index_any_gives_the_last_of_the_characters {
    testing.assertEqualValues(got: strings.lastIndexAny(v: "a-b_c", chars: "_-"), want: 3)
    testing.assertEqualValues(got: strings.lastIndexAny(v: "abc", chars: "x"), want: -1)
}

testcase last_index_any_counts_bytes {
    testing.assertEqualValues(got: strings.lastIndexAny(v: "😀😁😀", chars: "😁"), want: 4)
}

testcase compare_gives_a_sign {
    testing.assertEqualValues(got: strings.compare(v: "a", t: "z"), want: -1)
    testing.assertEqualValues(got: strings.compare(v: "a", t: "a"), want: 0)
    testing.assertEqualValues(got: strings.compare(v: "ab", t: "a"), want: 1)
}

testcase compare_orders_by_utf8_bytes {
    testing.assertEqualValues(got: strings.compare(v: "Z", t: "a"), want: -1)
    testing.assertEqualValues(got: strings.compare(v: "10", t: "9"), want: -1)
    testing.assertEqualValues(got: strings.compare(v: "～", t: "😀"), want: -1)
}
