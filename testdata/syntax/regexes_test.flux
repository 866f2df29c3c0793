// Regular expression literals.
//
// Specification: Regular expression literals
import "array"
import "regexp"
import "testing"

testcase division_after_operands_is_not_regex {
    n = 24
    xs = [12]
    f = () => 36
    array.from(rows: [{a: n / 2 / 3, b: n/2/3, c: (n) /2/ 3, d: xs[0] /2/ 3, e: f() /2/ 3, f: {k: 48}.k /2/ 3}])
}

testcase regex_beginning_with_equals_space_or_star_class {
    array.from(rows: [{a: "k=v" =~ /=/, b: "a b" =~ / /, c: "2*3" =~ /[*]/, d: "say \"x\"" =~ /"/, e: "PEAR" =~ /(?i)pear/}])
}

testcase regex_as_first_statement {
    /unused/
    array.from(rows: [{a: 1}])
}

testcase regex_matches_anywhere {
    testing.assertEqualValues(got: "abc" =~ /b/, want: true)
}

testcase escaped_slash {
    testing.assertEqualValues(got: "a/b" =~ /a\/b/, want: true)
}

testcase hex_escape_in_a_regex {
    testing.assertEqualValues(got: "A" =~ /\x41/, want: true)
}

testcase class_escapes_are_kept {
    testing.assertEqualValues(got: "a 1" =~ /^\w\s\d$/, want: true)
}

testcase regex_with_text_outside_ascii {
    testing.assertEqualValues(got: "日本" =~ /^日.$/, want: true)
}

testcase regex_as_argument {
    testing.assertEqualValues(got: regexp.findString(r: /[0-9]+/, v: "web12"), want: "12")
}

testcase regex_as_array_element {
    testing.assertEqualValues(got: "b" =~ [/a/, /b/][1], want: true)
}

testcase regex_as_record_value {
    testing.assertEqualValues(got: "b" =~ {r: /b/}.r, want: true)
}

testcase regex_after_then {
    testing.assertEqualValues(got: "b" =~ (if true then /b/ else /c/), want: true)
}

testcase named_group {
    testing.assertEqualValues(got: "ab" =~ /(?P<first>a)b/, want: true)
}

testcase posix_class {
    testing.assertEqualValues(got: "7" =~ /[[:digit:]]/, want: true)
}
