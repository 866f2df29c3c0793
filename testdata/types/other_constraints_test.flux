// The constraints on times, interpolated values and rows.
//
// Specification: Timeable Constraint
// Specification: Stringable Constraint
// Specification: Record Constraint
import "array"
import "date"
import "testing"
import "types"

testcase timeable_accepts_time_and_duration {
    yearOf = (t) => date.year(t)
    array.from(rows: [{a: yearOf(t: 1999-12-31), b: yearOf(t: -1h)}])
}

@error("type", /string is not Timeable/)
testcase timeable_rejects_string {
    array.from(rows: [{a: date.year(t: "2020-01-01T00:00:00Z")}])
}

@error("type", /int is not Timeable/)
testcase timeable_rejects_int {
    array.from(rows: [{a: date.year(t: 1600000000)}])
}

testcase stringable_accepts {
    show = (v) => "<${v}>"
    array.from(rows: [{
        a: show(v: 1),
        b: show(v: uint(v: 2)),
        c: show(v: 2.5),
        d: show(v: true),
        e: show(v: 3m),
        f: show(v: 2020-01-01),
        g: show(v: "s"),
    }])
}

@error("type", /\[int\] \(array\) is not Stringable/)
testcase stringable_rejects_array {
    array.from(rows: [{a: "${[1, 2]}"}])
}

@error("type", /regexp is not Stringable/)
testcase stringable_rejects_regexp {
    array.from(rows: [{a: "${/a/}"}])
}

@error("type", /bytes is not Stringable/)
testcase stringable_rejects_bytes {
    array.from(rows: [{a: "${bytes(v: "a")}"}])
}

testcase basic_accepts_bytes_and_regexp {
    array.from(rows: [{
        a: types.isType(v: bytes(v: "x"), type: "bytes"),
        b: types.isType(v: /x/, type: "regexp"),
        c: types.isType(v: 1h, type: "duration"),
    }])
}

@error("type", /\[int\] \(array\) is not Basic/)
testcase basic_rejects_array {
    array.from(rows: [{a: types.isType(v: [1], type: "int")}])
}

@error("type", /int is not Record/)
testcase record_kind_rejects_scalar_rows {
    array.from(rows: [1, 2])
}

@error("type", /float is not Timeable/)
testcase float_is_not_timeable {
    got = date.hour(t: 1.5)
}

testcase bool_is_stringable {
    testing.assertEqualValues(got: "${true}", want: "true")
}

testcase uint_is_stringable {
    testing.assertEqualValues(got: "${uint(v: 7)}", want: "7")
}

testcase time_is_stringable {
    testing.assertEqualValues(got: "${2021-01-01}", want: "2021-01-01T00:00:00.000000000Z")
}

testcase duration_is_stringable {
    testing.assertEqualValues(got: "${90m}", want: "1h30m")
}

@error("type", /\{a: int\} \(record\) is not Stringable/)
testcase record_is_not_stringable {
    got = "${{a: 1}}"
}

@error("type", /\(\) => int \(function\) is not Stringable/)
testcase function_is_not_stringable {
    got = "${() => 1}"
}

@error("type", /is not Stringable/)
testcase dictionary_is_not_stringable {
    got = "${["a": 1]}"
}

@error("type", /\[int\] \(array\) is not Record/)
testcase array_is_not_a_record {
    array.from(rows: [[1]])
}
