import "array"
import "internal/debug"
import "regexp"
import "strings"
import "testing"

testcase match_looks_anywhere {
    testing.assertEqualValues(got: regexp.matchRegexpString(r: /ump/, v: "pumps"), want: true)
    testing.assertEqualValues(got: regexp.matchRegexpString(r: /^ump/, v: "pumps"), want: false)
}

testcase match_of_nested_repeats_does_not_backtrack {
    testing.assertEqualValues(
        got: regexp.matchRegexpString(r: /^(a+)+$/, v: strings.repeat(v: "a", i: 200) + "!"),
        want: false,
    )
}

@error("runtime", /cannot execute function containing argument r of type regexp value a and argument v of type string value <nil>/)
testcase match_refuses_null {
    array.from(rows: [{out: regexp.matchRegexpString(r: /a/, v: debug.null(type: "string"))}])
}

testcase first_alternative_wins {
    testing.assertEqualValues(got: regexp.findString(r: /a|ab/, v: "ab"), want: "a")
    testing.assertEqualValues(got: regexp.findString(r: /ab|a/, v: "ab"), want: "ab")
}

testcase leftmost_match_wins_even_if_empty {
    testing.assertEqualValues(got: regexp.findString(r: /x*/, v: "aax"), want: "")
}

testcase no_match_gives_the_empty_string {
    testing.assertEqualValues(got: regexp.findString(r: /z/, v: "abc"), want: "")
}

testcase repeats_are_greedy_unless_marked {
    testing.assertEqualValues(got: regexp.findString(r: /a+/, v: "aaa"), want: "aaa")
    testing.assertEqualValues(got: regexp.findString(r: /a+?/, v: "aaa"), want: "a")
    testing.assertEqualValues(got: regexp.findString(r: /(?U)<.*>/, v: "<a><b>"), want: "<a>")
}

testcase flag_lasts_to_the_end_of_its_group {
    testing.assertEqualValues(got: regexp.findString(r: /a(?i)b/, v: "AB aB"), want: "aB")
    testing.assertEqualValues(got: regexp.findString(r: /(a(?i)b)c/, v: "aBC aBc"), want: "aBc")
}

testcase case_folding_is_simple {
    testing.assertEqualValues(got: regexp.findString(r: /(?i)σ+/, v: "Σςσ"), want: "Σςσ")
    testing.assertEqualValues(got: regexp.findString(r: /(?i)ß/, v: "SS"), want: "")
}

testcase perl_classes_are_ascii {
    testing.assertEqualValues(got: regexp.findString(r: /\w+/, v: "éab"), want: "ab")
    testing.assertEqualValues(got: regexp.findString(r: /\d+/, v: "٣4"), want: "4")
}

testcase unicode_classes_take_categories_and_scripts {
    testing.assertEqualValues(got: regexp.findString(r: /\pL+/, v: "12éß日!"), want: "éß日")
    testing.assertEqualValues(got: regexp.findString(r: /\p{Han}+/, v: "の漢字"), want: "漢字")
}

testcase dot_takes_one_code_point {
    testing.assertEqualValues(got: regexp.findString(r: /^./, v: "😀😁"), want: "😀")
}

testcase dot_takes_a_line_feed_only_with_a_flag {
    testing.assertEqualValues(got: regexp.findString(r: /a.b/, v: "a\nb"), want: "")
    testing.assertEqualValues(got: regexp.findString(r: /(?s)a.b/, v: "a\nb"), want: "a\nb")
}

testcase anchors_see_lines_only_with_a_flag {
    testing.assertEqualValues(got: regexp.findString(r: /a$/, v: "a\n"), want: "")
    testing.assertEqualValues(got: regexp.findString(r: /(?m)^b$/, v: "a\nb\n"), want: "b")
}

testcase index_gives_start_and_end_in_bytes {
    testing.assertEqualValues(got: display(v: regexp.findStringIndex(r: /t/, v: "été")), want: "[2, 3]")
    testing.assertEqualValues(got: display(v: regexp.findStringIndex(r: /😁/, v: "😀😁")), want: "[4, 8]")
}

testcase index_of_no_match_is_empty {
    testing.assertEqualValues(got: length(arr: regexp.findStringIndex(r: /z/, v: "abc")), want: 0)
}
