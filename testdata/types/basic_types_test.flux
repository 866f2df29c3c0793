// The basic types stay apart.
//
// Specification: Boolean types
// Specification: Numeric types
// Specification: Time types
// Specification: Duration types
// Specification: Binary types
// Specification: String types
// Specification: Regular expression types
import "array"
import "date"
import "regexp"
import "strings"
import "testing"
import "types"

@error("type", /expected bool but found int/)
testcase logical_operand_must_be_bool {
    array.from(rows: [{a: 1 and true}])
}

@error("type", /expected bool but found string/)
testcase not_operand_must_be_bool {
    array.from(rows: [{a: not "yes"}])
}

@error("type", /expected bool but found int/)
testcase condition_must_be_bool {
    array.from(rows: [{a: if 1 then "y" else "n"}])
}

@error("type", /expected int but found float/)
testcase branches_must_agree {
    array.from(rows: [{a: if true then 1 else 0.5}])
}

testcase branches_with_reordered_fields_agree {
    pick = (c) => if c then {a: 1, b: "x"} else {b: "y", a: 2}
    array.from(rows: [pick(c: false)])
}

@error("type", /found unexpected label b/)
testcase branches_with_different_fields {
    array.from(rows: [if true then {a: 1} else {a: 1, b: 2}])
}

@error("type", /expected regexp but found string/)
testcase regex_match_needs_regex {
    array.from(rows: [{a: "abc" =~ "b"}])
}

@error("type", /expected string but found int/)
testcase regex_match_needs_string {
    array.from(rows: [{a: 404 =~ /4/}])
}

testcase true_is_a_bool {
    testing.assertEqualValues(got: types.isType(v: true, type: "bool"), want: true)
}

testcase whole_number_is_an_int {
    testing.assertEqualValues(got: types.isType(v: 1, type: "int"), want: true)
}

testcase int_is_not_a_float {
    testing.assertEqualValues(got: types.isType(v: 1, type: "float"), want: false)
}

testcase uint_comes_only_from_conversion {
    testing.assertEqualValues(got: types.isType(v: uint(v: 1), type: "uint"), want: true)
}

testcase date_is_a_time {
    testing.assertEqualValues(got: types.isType(v: 2021-01-01, type: "time"), want: true)
}

testcase duration_has_its_own_type {
    testing.assertEqualValues(got: types.isType(v: 1h, type: "duration"), want: true)
}

testcase bytes_are_not_a_string {
    testing.assertEqualValues(got: types.isType(v: bytes(v: "a"), type: "string"), want: false)
}

testcase regex_has_its_own_type {
    testing.assertEqualValues(got: types.isType(v: /a/, type: "regexp"), want: true)
}

testcase comparison_gives_a_bool {
    testing.assertEqualValues(got: types.isType(v: 1 < 2, type: "bool"), want: true)
}

@error("type", /expected bool but found string/)
testcase string_is_not_a_condition {
    got = if "true" then 1 else 2
}

@error("type", /expected regexp but found string/)
testcase string_is_not_a_regex {
    got = regexp.findString(r: "a", v: "a")
}

@error("type", /expected string but found bytes/)
testcase bytes_where_a_string_is_wanted {
    got = strings.strlen(v: bytes(v: "a"))
}

@error("type", /expected duration but found int/)
testcase int_where_a_duration_is_wanted {
    got = date.add(d: 1, to: 2021-01-01)
}

@error("type", /expected int but found float/)
testcase int_and_float_branches {
    got = if true then 1 else 1.0
}
