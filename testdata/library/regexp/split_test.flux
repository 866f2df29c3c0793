import "array"
import "regexp"
import "strings"
import "testing"

// Brackets around each part show the empty ones.
show = (parts=<-) => strings.joinStr(arr: parts |> array.map(fn: (x) => "[${x}]"), v: "")

testcase matches_are_dropped {
    testing.assertEqualValues(got: regexp.splitRegexp(r: /\s*,\s*/, v: "a , b,c", i: -1) |> show(), want: "[a][b][c]")
}

testcase matches_at_the_ends_give_empty_parts {
    testing.assertEqualValues(got: regexp.splitRegexp(r: /,/, v: ",a,", i: -1) |> show(), want: "[][a][]")
}

testcase last_part_holds_the_rest {
    testing.assertEqualValues(got: regexp.splitRegexp(r: /,/, v: "a,b,c", i: 2) |> show(), want: "[a][b,c]")
    testing.assertEqualValues(got: regexp.splitRegexp(r: /,/, v: "a,b", i: 1) |> show(), want: "[a,b]")
}

testcase count_of_zero_gives_no_parts {
    testing.assertEqualValues(got: length(arr: regexp.splitRegexp(r: /,/, v: "a,b", i: 0)), want: 0)
}

testcase empty_matches_cut_between_characters {
    testing.assertEqualValues(got: regexp.splitRegexp(r: /x*/, v: "a😀c", i: -1) |> show(), want: "[a][😀][c]")
    testing.assertEqualValues(got: regexp.splitRegexp(r: /a*/, v: "baaac", i: -1) |> show(), want: "[b][c]")
}

testcase empty_text_has_one_part_unless_the_pattern_is_empty {
    testing.assertEqualValues(got: length(arr: regexp.splitRegexp(r: /x*/, v: "", i: -1)), want: 1)
    testing.assertEqualValues(got: length(arr: regexp.splitRegexp(r: regexp.compile(v: ""), v: "", i: -1)), want: 0)
}
