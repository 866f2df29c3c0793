import "array"
import "internal/debug"
import "strings"
import "testing"

testcase repeat_joins_copies {
    testing.assertEqualValues(got: strings.repeat(v: "⭐a", i: 3), want: "⭐a⭐a⭐a")
}

testcase repeat_zero_times_is_empty {
    testing.assertEqualValues(got: strings.repeat(v: "a", i: 0), want: "")
}

testcase repeat_of_the_empty_string_takes_any_count {
    testing.assertEqualValues(got: strings.repeat(v: "", i: 100000000000), want: "")
}

@error("runtime", /expected argument "i" to be of type int, got type int value <nil>/)
testcase repeat_refuses_a_null_count {
    array.from(rows: [{out: strings.repeat(v: "a", i: debug.null(type: "int"))}])
}

testcase replace_stops_at_its_count {
    testing.assertEqualValues(got: strings.replace(v: "a.a.a.a", t: ".", u: "-", i: 2), want: "a-a-a.a")
    testing.assertEqualValues(got: strings.replace(v: "a.a", t: ".", u: "-", i: 0), want: "a.a")
    testing.assertEqualValues(got: strings.replace(v: "a.a", t: ".", u: "-", i: 9), want: "a-a")
}

testcase replace_with_a_negative_count_does_all {
    testing.assertEqualValues(got: strings.replace(v: "a.a.a.a", t: ".", u: "-", i: -5), want: "a-a-a-a")
}

testcase replace_finds_the_empty_string_around_each_character {
    testing.assertEqualValues(got: strings.replace(v: "a😀b", t: "", u: "-", i: -1), want: "-a-😀-b-")
    testing.assertEqualValues(got: strings.replace(v: "abc", t: "", u: "-", i: 2), want: "-a-bc")
    testing.assertEqualValues(got: strings.replace(v: "", t: "", u: "x", i: 1), want: "x")
}

testcase replace_takes_dollar_signs_literally {
    testing.assertEqualValues(got: strings.replace(v: "cat", t: "a", u: "$&$1$$", i: 1), want: "c$&$1$$t")
}

testcase replace_all_skips_overlaps {
    testing.assertEqualValues(got: strings.replaceAll(v: "aaa", t: "aa", u: "b"), want: "ba")
}

testcase replace_all_does_not_look_at_what_it_inserted {
    testing.assertEqualValues(got: strings.replaceAll(v: "aaa", t: "a", u: "aa"), want: "aaaaaa")
}

testcase replace_all_can_delete {
    testing.assertEqualValues(got: strings.replaceAll(v: "a b c", t: " ", u: ""), want: "abc")
}
