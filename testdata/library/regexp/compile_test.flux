import "array"
import "internal/debug"
import "regexp"
import "testing"

find = (pattern, text) => regexp.findString(r: regexp.compile(v: pattern), v: text)

testcase compiled_pattern_works_with_the_match_operator {
    testing.assertEqualValues(got: "pump-12" =~ regexp.compile(v: "^pump-\\d+$"), want: true)
}

testcase empty_pattern_matches_everything {
    testing.assertEqualValues(got: "abc" =~ regexp.compile(v: ""), want: true)
}

testcase quoted_span_is_plain_text {
    testing.assertEqualValues(got: find(pattern: "\\Qa.b*\\E", text: "xa.b*"), want: "a.b*")
    testing.assertEqualValues(got: find(pattern: "\\Qa.b\\E", text: "axb"), want: "")
}

testcase braces_that_are_no_count_are_plain_text {
    testing.assertEqualValues(got: find(pattern: "a{,2}", text: "a{,2}"), want: "a{,2}")
    testing.assertEqualValues(got: find(pattern: "{x}", text: "{x}"), want: "{x}")
}

testcase closing_bracket_may_come_first_in_a_class {
    testing.assertEqualValues(got: find(pattern: "[]a]+", text: "a]b"), want: "a]")
}

testcase groups_are_named_in_either_style {
    testing.assertEqualValues(got: find(pattern: "(?P<n>\\d+)", text: "a12"), want: "12")
    testing.assertEqualValues(got: find(pattern: "(?<n>\\d+)", text: "a12"), want: "12")
}

testcase unicode_classes_have_long_and_lower_case_names {
    testing.assertEqualValues(got: find(pattern: "\\p{Letter}+", text: "12éß!"), want: "éß")
    testing.assertEqualValues(got: find(pattern: "\\p{greek}+", text: "abγδe"), want: "γδ")
}

@error("runtime", /error parsing regexp: invalid or unsupported Perl syntax: `\(\?=`/)
testcase lookahead_is_refused {
    array.from(rows: [{out: find(pattern: "a(?=b)", text: "ab")}])
}

@error("runtime", /error parsing regexp: invalid named capture: `\(\?<=a\)b`/)
testcase lookbehind_is_refused {
    array.from(rows: [{out: find(pattern: "(?<=a)b", text: "ab")}])
}

@error("runtime", /error parsing regexp: invalid escape sequence: `\\1`/)
testcase backreference_is_refused {
    array.from(rows: [{out: find(pattern: "(a)\\1", text: "aa")}])
}

@error("runtime", /error parsing regexp: invalid repeat count: `\{1001\}`/)
testcase count_over_a_thousand_is_refused {
    array.from(rows: [{out: find(pattern: "a{1001}", text: "a")}])
}

@error("runtime", /error parsing regexp: invalid nested repetition operator: `\+\+`/)
testcase possessive_repeat_is_refused {
    array.from(rows: [{out: find(pattern: "a++", text: "a")}])
}

@error("runtime", /error parsing regexp: missing closing \): `\(a`/)
testcase unclosed_group_is_refused {
    array.from(rows: [{out: find(pattern: "(a", text: "a")}])
}

@error("runtime", /error parsing regexp: invalid character class range: `z-a`/)
testcase backward_range_is_refused {
    array.from(rows: [{out: find(pattern: "[z-a]", text: "a")}])
}

@error("runtime", /error parsing regexp: trailing backslash at end of expression: ``/)
testcase trailing_backslash_is_refused {
    array.from(rows: [{out: find(pattern: "a\\", text: "a")}])
}

@error("runtime", /cannot convert argument v of type string value <nil> to Regex/)
testcase null_pattern_is_refused {
    array.from(rows: [{out: find(pattern: debug.null(type: "string"), text: "a")}])
}

testcase quote_meta_escapes_operators {
    testing.assertEqualValues(
        got: regexp.quoteMeta(v: "\\.+*?()|[]{}^$"),
        want: "\\\\\\.\\+\\*\\?\\(\\)\\|\\[\\]\\{\\}\\^\\$",
    )
}

testcase quote_meta_leaves_other_punctuation {
    testing.assertEqualValues(got: regexp.quoteMeta(v: "a-b/c#d&e~ é"), want: "a-b/c#d&e~ é")
}

testcase quoted_text_matches_only_itself {
    testing.assertEqualValues(got: find(pattern: regexp.quoteMeta(v: "[a.b]"), text: "[axb] [a.b]"), want: "[a.b]")
}

testcase get_string_gives_the_pattern {
    testing.assertEqualValues(got: regexp.getString(r: /^a\d+$/), want: "^a\\d+$")
    testing.assertEqualValues(got: regexp.getString(r: regexp.compile(v: "\\p{greek}")), want: "\\p{greek}")
}

testcase get_string_gives_a_literal_with_its_escapes_decoded {
    testing.assertEqualValues(got: regexp.getString(r: /a\/b\x41/), want: "a/bA")
}
