import "array"
import "internal/debug"
import "strings"
import "testing"

testcase trim_takes_a_set_of_characters {
    testing.assertEqualValues(got: strings.trim(v: "xyxhixyy", cutset: "xy"), want: "hi")
}

testcase trim_leaves_the_middle {
    testing.assertEqualValues(got: strings.trim(v: "--a-b--", cutset: "-"), want: "a-b")
}

testcase trim_has_no_ranges {
    testing.assertEqualValues(got: strings.trim(v: "b-mid-b", cutset: "a-c"), want: "b-mid-b")
    testing.assertEqualValues(got: strings.trim(v: "]^x^]", cutset: "^]"), want: "x")
}

testcase trim_with_an_empty_set_changes_nothing {
    testing.assertEqualValues(got: strings.trim(v: " a ", cutset: ""), want: " a ")
}

testcase trim_may_leave_nothing {
    testing.assertEqualValues(got: strings.trim(v: "aaa", cutset: "a"), want: "")
}

testcase trim_takes_whole_code_points {
    testing.assertEqualValues(got: strings.trim(v: "😀😁x😁😀", cutset: "😀"), want: "😁x😁")
}

@error("runtime", /expected argument "cutset" to be of type string, got type string value <nil>/)
testcase trim_refuses_a_null_set {
    array.from(rows: [{out: strings.trim(v: "a", cutset: debug.null(type: "string"))}])
}

testcase trim_left_leaves_the_end {
    testing.assertEqualValues(got: strings.trimLeft(v: "000120", cutset: "0"), want: "120")
    testing.assertEqualValues(got: strings.trimLeft(v: "😀😀a😀", cutset: "😀"), want: "a😀")
}

testcase trim_right_leaves_the_start {
    testing.assertEqualValues(got: strings.trimRight(v: "0100.00", cutset: "0."), want: "01")
    testing.assertEqualValues(got: strings.trimRight(v: "😀a😁😀", cutset: "😀"), want: "😀a😁")
}

testcase trim_prefix_removes_it_once {
    testing.assertEqualValues(got: strings.trimPrefix(v: "re-re-run", prefix: "re-"), want: "re-run")
}

testcase trim_prefix_leaves_other_strings {
    testing.assertEqualValues(got: strings.trimPrefix(v: "run", prefix: "un"), want: "run")
    testing.assertEqualValues(got: strings.trimPrefix(v: "run", prefix: ""), want: "run")
}

testcase trim_suffix_removes_it_once {
    testing.assertEqualValues(got: strings.trimSuffix(v: "a.gz.gz", suffix: ".gz"), want: "a.gz")
    testing.assertEqualValues(got: strings.trimSuffix(v: "21°C", suffix: "°C"), want: "21")
}

testcase trim_suffix_leaves_other_strings {
    testing.assertEqualValues(got: strings.trimSuffix(v: "abc", suffix: "b"), want: "abc")
    testing.assertEqualValues(got: strings.trimSuffix(v: "abc", suffix: ""), want: "abc")
}

testcase trim_space_removes_ascii_blanks {
    testing.assertEqualValues(got: strings.trimSpace(v: "\t a b\r\n"), want: "a b")
    testing.assertEqualValues(got: strings.trimSpace(v: "   "), want: "")
}

testcase trim_space_removes_unicode_blanks {
    testing.assertEqualValues(got: strings.trimSpace(v: "\xc2\x85\xc2\xa0x\xe3\x80\x80\xe2\x80\xa8"), want: "x")
}

testcase trim_space_keeps_zero_width_characters {
    testing.assertEqualValues(got: strings.trimSpace(v: "\xef\xbb\xbfx\xe2\x80\x8b"), want: "\xef\xbb\xbfx\xe2\x80\x8b")
}
