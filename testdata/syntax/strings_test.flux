// String literals and interpolation.
//
// Specification: String literals
import "array"
import "strings"
import "testing"

testcase string_escapes {
    array.from(rows: [{a: "tab\there", b: "q\"q", c: "back\\slash", d: display(v: bytes(v: "\n\r\t")), e: "\x41\x7a", f: "\xe2\x82\xAC", g: "\${not} code"}])
}

testcase string_dollar_signs {
    n = 5
    array.from(rows: [{a: "$", b: "cost $5", c: "5$", d: "$ {n}", e: "{n}", f: "${n}$", g: "$$", h: "${n}$ each"}])
}

testcase string_double_dollar_suppresses_interpolation {
    n = 5
    array.from(rows: [{a: "$${n}", b: "$$${n}", c: "\x24${n}"}])
}

testcase string_dollar_before_backslash {
    array.from(rows: [{a: display(v: bytes(v: "$\n")), b: "$\\n"}])
}

testcase interpolation_nested {
    who = "ann"
    array.from(rows: [{a: "<${"[${who + "${1 + 1}"}]"}>", b: "${who}${who}", c: "${ {k: "}"}.k }", d: "${if who == "ann" then "y" else "n"}\t\"!", e: "\\${who}"}])
}

testcase interpolation_with_newline_comment_and_regex {
    s = "is ${
    // why not
    "ab" =~ /b{1}/
} and ${8 / 2}"
    array.from(rows: [{s}])
}

testcase string_spans_lines {
    got = strings.strlen(v: "a
b")
    testing.assertEqualValues(got: got, want: 3)
}

testcase newline_escape_is_one_character {
    testing.assertEqualValues(got: strings.strlen(v: "\n"), want: 1)
}

testcase escaped_quote {
    testing.assertEqualValues(got: "say \"hi\"", want: "say \"hi\"")
}

testcase hex_escape_is_a_byte {
    testing.assertEqualValues(got: display(v: bytes(v: "\x00\x7f")), want: "0x007f")
}

testcase hex_escapes_spell_utf8 {
    testing.assertEqualValues(got: "\xe6\x97\xa5", want: "日")
}

testcase text_outside_ascii {
    testing.assertEqualValues(got: strings.strlen(v: "日本語🔥"), want: 4)
}

testcase braces_alone_are_text {
    testing.assertEqualValues(got: "{1 + 1}", want: "{1 + 1}")
}

testcase escaped_interpolation_is_text {
    testing.assertEqualValues(got: strings.strlen(v: "\${a}"), want: 4)
}

testcase interpolates_an_expression {
    testing.assertEqualValues(got: "n=${2 * 21}", want: "n=42")
}

testcase interpolates_a_member {
    rec = {a: {b: "x"}}
    testing.assertEqualValues(got: "<${rec.a.b}>", want: "<x>")
}

testcase interpolates_a_call {
    f = (s) => s + s
    testing.assertEqualValues(got: "${f(s: "ab")}!", want: "abab!")
}

testcase interpolation_sees_the_enclosing_scope {
    f = (n) => "${n}"
    testing.assertEqualValues(got: f(n: 1) + f(n: 2), want: "12")
}
