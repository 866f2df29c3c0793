// Which types the arithmetic operators take.
//
// Specification: Addable Constraint
// Specification: Subtractable Constraint
// Specification: Divisible Constraint
// Specification: Numeric Constraint
// Specification: Negatable Constraint
import "array"
import "math"
import "testing"

testcase addable_accepts {
    add = (a, b) => a + b
    array.from(rows: [{
        a: add(a: 1, b: 2),
        b: add(a: 0.5, b: 0.25),
        c: add(a: "x", b: "y"),
        d: add(a: uint(v: 1), b: uint(v: 2)),
    }])
}

@error("type", /bool is not Addable/)
testcase addable_rejects_bool_through_function {
    add = (a, b) => a + b
    array.from(rows: [{a: add(a: true, b: false)}])
}

@error("type", /duration is not Addable/)
testcase addable_rejects_duration {
    array.from(rows: [{a: display(v: 1h + 30m)}])
}

@error("type", /\[int\] \(array\) is not Addable/)
testcase addable_rejects_array {
    array.from(rows: [{a: display(v: [1] + [2])}])
}

@error("type", /expected time but found duration/)
testcase time_plus_duration {
    array.from(rows: [{a: 2022-05-01T00:00:00Z + 1h}])
}

@error("type", /string is not Subtractable/)
testcase subtractable_rejects_string {
    array.from(rows: [{a: "ab" - "b"}])
}

testcase divisible_accepts {
    f = (a, b) => a * a / b % a
    array.from(rows: [{a: f(a: 3, b: 2), b: f(a: 1.5, b: 2.0), c: f(a: uint(v: 3), b: uint(v: 2))}])
}

@error("type", /expected duration but found int/)
testcase duration_times_int {
    array.from(rows: [{a: display(v: 5m * 3)}])
}

@error("type", /expected int but found float/)
testcase int_times_float {
    array.from(rows: [{a: 2 * 1.5}])
}

@error("type", /expected string but found int/)
testcase string_plus_int {
    array.from(rows: [{a: "rack" + 7}])
}

testcase negatable_accepts {
    neg = (v) => -v
    array.from(rows: [{a: neg(v: 2), b: neg(v: 0.5), c: display(v: neg(v: 1mo2d))}])
}

@error("type", /time is not Negatable/)
testcase negatable_rejects_time {
    array.from(rows: [{a: -2020-01-01}])
}

testcase numeric_accepts {
    array.from(rows: [{a: math.abs(x: -2.0), _value: 3}])
        |> highestMax(n: 1)
        |> cumulativeSum()
}

@error("type", /string is not Numeric/)
testcase numeric_rejects_string_column {
    array.from(rows: [{_value: "3"}])
        |> movingAverage(n: 1)
}

@error("type", /string is not Subtractable/)
testcase constraints_accumulate_on_one_variable {
    f = (a, b) => if a < b then a + b else a - b
    array.from(rows: [{a: f(a: "x", b: "y")}])
}

@error("type", /expected int but found float/)
testcase int_power_is_typed_as_int {
    array.from(rows: [{a: 2 ^ 3 + 0.5}])
}

testcase uint_is_addable {
    testing.assertEqualValues(got: uint(v: 1) + uint(v: 2), want: uint(v: 3))
}

@error("type", /time is not Addable/)
testcase time_is_not_addable {
    got = 2021-01-01 + 2021-01-02
}

@error("type", /bytes is not Addable/)
testcase bytes_are_not_addable {
    got = bytes(v: "a") + bytes(v: "b")
}

@error("type", /\{a: int\} \(record\) is not Addable/)
testcase record_is_not_addable {
    got = {a: 1} + {a: 2}
}

@error("type", /expected int but found uint/)
testcase int_plus_uint {
    got = 1 + uint(v: 1)
}

@error("type", /expected int but found float/)
testcase int_plus_float {
    got = 1 + 1.0
}

testcase uint_is_subtractable {
    testing.assertEqualValues(got: uint(v: 3) - uint(v: 2), want: uint(v: 1))
}

testcase float_is_subtractable {
    testing.assertEqualValues(got: 3.5 - 1.25, want: 2.25)
}

@error("type", /time is not Subtractable/)
testcase time_is_not_subtractable {
    got = 2021-01-02 - 2021-01-01
}

@error("type", /duration is not Subtractable/)
testcase duration_is_not_subtractable {
    got = 2h - 1h
}

@error("type", /bool is not Subtractable/)
testcase bool_is_not_subtractable {
    got = true - false
}

@error("type", /string is not Divisible/)
testcase string_is_not_divisible {
    got = "a" / "b"
}

@error("type", /duration is not Divisible/)
testcase duration_is_not_divisible {
    got = 2h / 1h
}

@error("type", /string is not Divisible/)
testcase string_has_no_modulo {
    got = "a" % "b"
}

@error("type", /bool is not Divisible/)
testcase bool_cannot_be_multiplied {
    got = true * true
}

@error("type", /string is not Divisible/)
testcase string_has_no_power {
    got = "a" ^ "b"
}

testcase duration_is_negatable {
    testing.assertEqualValues(got: string(v: -(1h)), want: "-1h")
}

@error("type", /string is not Negatable/)
testcase string_is_not_negatable {
    got = -"a"
}

@error("type", /bool is not Negatable/)
testcase bool_is_not_negatable {
    got = -true
}

@error("type", /\[int\] \(array\) is not Negatable/)
testcase array_is_not_negatable {
    got = -[1]
}
