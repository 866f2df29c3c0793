// How source text is cut into tokens.
//
// Specification: Characters
// Specification: Letters and digits
// Specification: Comments
// Specification: Tokens
// Specification: Identifiers
// Specification: Keywords
import "array"
import "testing"

testcase newline_before_paren_continues_as_call {
    double = (n) => n * 2
    v = double
    (n: 21)
    array.from(rows: [{v}])
}

testcase newline_before_bracket_continues_as_index {
    v = [10, 20, 30]
    [1]
    array.from(rows: [{v}])
}

testcase newline_before_operator_or_dot_continues {
    v = 10
    -3
    w = {k: 2}
        .k
        * 4
    array.from(rows: [{v, w}])
}

testcase crlf_tabs_and_form_feed {
    n = 1
    	m =n + 1 // note
    array.from(rows: [{n, m}])
}

testcase unicode_identifiers {
    größe = 1
    温度 = 2
    _λ9 = 3
    ñ3 = 4
    array.from(rows: [{größe, 温度, _λ9, ñ3}])
}

testcase identifiers_starting_with_keywords {
    android = 1 order = 2 notes = 3 iffy = 4 options = 5 returned = 6 existsNow = 7 _ = 8 IF = 9
    array.from(rows: [{android, order, notes, iffy, options, returned, existsNow, _, IF}])
}

testcase soft_keywords_as_identifiers {
    with = {k: 1}
    where = 2 empty = 3 in = 4 test = 5 extends = 6 stream = 7 null = 8
    a = display(v: {with with with: 2})
    array.from(rows: [{a, where, empty, in, test, extends, stream, null}])
}

testcase keywords_as_quoted_keys {
    rec = {"if": 1, "and": 2, "option": 3, "two words": 4, "": 5}
    array.from(rows: [{"return": rec["if"], b: rec["and"] + rec["option"], "c d": rec["two words"], e: rec[""]}])
}

testcase comment_ends_at_the_line_end {
    n = 1 // + 10
    testing.assertEqualValues(got: n, want: 1)
}

testcase comment_inside_an_expression {
    got = 1 + // one more
        2
    testing.assertEqualValues(got: got, want: 3)
}

testcase comment_marker_inside_a_string_is_text {
    testing.assertEqualValues(got: "a // b", want: "a // b")
}

testcase comment_may_hold_quotes_and_brackets {
    // "unclosed ( [ {
testing.assertEqualValues(got: 3, want: 3)
}

testcase comment_between_pipe_steps {
    inc = (v=<-) => v + 1
    got = 1
        // first
        |> inc()
        // second
        |> inc()
    testing.assertEqualValues(got: got, want: 3)
}

testcase longest_operator_wins {
    testing.assertEqualValues(got: 2>=2, want: true)
}

testcase names_are_case_sensitive {
    total = 1
    Total = 2
    testing.assertEqualValues(got: total * 10 + Total, want: 12)
}

testcase underscore_starts_a_name {
    _a = 1
    a_1 = 2
    testing.assertEqualValues(got: _a + a_1, want: 3)
}

testcase names_are_not_normalised {
    é = 1
    e = 2
    testing.assertEqualValues(got: é - e, want: -1)
}

testcase no_space_is_needed_around_brackets {
    testing.assertEqualValues(got: if(true)then(1)else(2), want: 1)
}

testcase space_may_precede_call_and_member {
    rec = {f: () => 4}
    testing.assertEqualValues(got: rec . f ( ), want: 4)
}

testcase statements_need_no_separator {
    a = 1 b = a + 1
    testing.assertEqualValues(got: b, want: 2)
}
