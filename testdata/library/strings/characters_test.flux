import "array"
import "internal/debug"
import "math"
import "strings"
import "testing"

testcase is_digit_takes_one_character {
    testing.assertEqualValues(got: strings.isDigit(v: "7"), want: true)
    testing.assertEqualValues(got: strings.isDigit(v: "x"), want: false)
}

testcase is_letter_takes_either_case {
    testing.assertEqualValues(got: strings.isLetter(v: "q"), want: true)
    testing.assertEqualValues(got: strings.isLetter(v: "Q"), want: true)
    testing.assertEqualValues(got: strings.isLetter(v: "_"), want: false)
}

testcase is_lower_is_false_for_digits {
    testing.assertEqualValues(got: strings.isLower(v: "q"), want: true)
    testing.assertEqualValues(got: strings.isLower(v: "Q"), want: false)
    testing.assertEqualValues(got: strings.isLower(v: "1"), want: false)
}

testcase is_upper_is_false_for_digits {
    testing.assertEqualValues(got: strings.isUpper(v: "Q"), want: true)
    testing.assertEqualValues(got: strings.isUpper(v: "q"), want: false)
    testing.assertEqualValues(got: strings.isUpper(v: "1"), want: false)
}

@error("runtime", /"v" is not a valid argument: argument length is not equal to 1/)
testcase is_digit_refuses_two_characters {
    array.from(rows: [{out: strings.isDigit(v: "42")}])
}

@error("runtime", /"v" is not a valid argument: argument length is not equal to 1/)
testcase is_letter_refuses_a_character_of_two_bytes {
    array.from(rows: [{out: strings.isLetter(v: "é")}])
}

@error("runtime", /"v" is not a valid argument: argument length is not equal to 1/)
testcase is_upper_refuses_the_empty_string {
    array.from(rows: [{out: strings.isUpper(v: "")}])
}

testcase strlen_counts_code_points {
    testing.assertEqualValues(got: strings.strlen(v: ""), want: 0)
    testing.assertEqualValues(got: strings.strlen(v: "é😀"), want: 2)
    testing.assertEqualValues(got: strings.strlen(v: "e\xcc\x81"), want: 2)
    testing.assertEqualValues(got: strings.strlen(v: "🇳🇴"), want: 2)
}

testcase strlen_counts_byte_escapes_as_they_decode {
    testing.assertEqualValues(got: strings.strlen(v: "\xe2\x82\xac"), want: 1)
    testing.assertEqualValues(got: strings.strlen(v: "a\x00b"), want: 3)
}

@error("runtime", /procedure cannot be executed/)
testcase strlen_refuses_null {
    array.from(rows: [{out: strings.strlen(v: debug.null(type: "string"))}])
}

testcase substring_leaves_out_its_end {
    testing.assertEqualValues(got: strings.substring(v: "turbine", start: 1, end: 4), want: "urb")
}

testcase substring_counts_code_points {
    testing.assertEqualValues(got: strings.substring(v: "a😀é😁z", start: 1, end: 3), want: "😀é")
}

testcase substring_clamps_both_ends {
    testing.assertEqualValues(got: strings.substring(v: "turbine", start: -2, end: 3), want: "tur")
    testing.assertEqualValues(got: strings.substring(v: "turbine", start: 3, end: math.maxint), want: "bine")
}

testcase substring_is_empty_when_the_ends_cross {
    testing.assertEqualValues(got: strings.substring(v: "turbine", start: 4, end: 2), want: "")
    testing.assertEqualValues(got: strings.substring(v: "turbine", start: 2, end: -1), want: "")
    testing.assertEqualValues(got: strings.substring(v: "turbine", start: 9, end: 12), want: "")
}
