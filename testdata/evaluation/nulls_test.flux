// Null, in scripts and in rows.
//
// Specification: Null type
// Specification: Missing values (null)
import "array"
import "internal/debug"
import "strings"
import "testing"

testcase typed_null_arithmetic {
    i = debug.null(type: "int")
    array.from(rows: [{
        a: display(v: i + 1),
        b: exists 2 * i,
        c: display(v: i / 0),
        d: display(v: debug.null(type: "float") ^ 2.0),
        e: display(v: debug.null(type: "string") + "x"),
        f: display(v: i % 2),
    }])
}

testcase typed_null_comparison {
    i = debug.null(type: "int")
    array.from(rows: [{
        a: display(v: i == i),
        b: display(v: i != 1),
        c: display(v: i < 1),
        d: display(v: debug.null(type: "string") =~ /x/),
        e: exists i,
    }])
}

@error("runtime", /unsupported binary expression invalid \+ int/)
testcase untyped_null_arithmetic {
    array.from(rows: [{a: display(v: debug.null() + 1)}])
}

@error("runtime", /operand to unary expression is not a number value, got null/)
testcase untyped_null_negated {
    array.from(rows: [{a: display(v: -debug.null())}])
}

@error("runtime", /operand to unary expression is not a boolean value, got null/)
testcase untyped_null_not {
    array.from(rows: [{a: display(v: not debug.null())}])
}

testcase typed_null_skipped_by_short_circuit {
    n = debug.null(type: "bool")
    array.from(rows: [{a: false and n, b: true or n}])
}

@feature({strictNullLogicalOps: false})
@error("runtime", /right operand to logical expression is not a boolean value/)
testcase untyped_null_right_of_and {
    array.from(rows: [{a: display(v: true and debug.null())}])
}

@feature({strictNullLogicalOps: true})
testcase untyped_null_right_of_and_with_flags {
    array.from(rows: [{a: display(v: true and debug.null())}])
}

@error("runtime", /conditional test expression is not a boolean value/)
testcase untyped_null_condition {
    array.from(rows: [{a: if debug.null() then "then" else "else"}])
}

testcase null_conversions {
    n = debug.null(type: "string")
    array.from(rows: [{
        a: exists int(v: n),
        b: exists uint(v: n),
        c: exists float(v: n),
        d: exists string(v: n),
        e: exists bool(v: n),
        f: exists time(v: n),
        g: exists duration(v: n),
    }])
}

@error("runtime", /cannot convert null to bytes/)
testcase null_to_bytes {
    array.from(rows: [{a: display(v: bytes(v: debug.null(type: "string")))}])
}

testcase null_argument_does_not_trigger_default {
    f = (v=5) => v
    array.from(rows: [{a: display(v: f(v: debug.null(type: "int"))), b: display(v: f(v: debug.null()))}])
}

@error("runtime", /cannot convert argument of type string value <nil> to upper case/)
testcase null_argument_to_builtin {
    array.from(rows: [{a: strings.toUpper(v: debug.null(type: "string"))}])
}

@error("runtime", /cannot represent the type null as column data/)
testcase untyped_null_as_column {
    array.from(rows: [{a: 1, b: debug.null()}])
}

testcase null_logic_in_filter {
    n = debug.null(type: "bool")
    t = array.from(rows: [{id: 1, p: true, q: n}, {id: 2, p: false, q: n}, {id: 3, p: n, q: true}, {id: 4, p: n, q: false}, {id: 5, p: n, q: n}])
    t |> filter(fn: (r) => r.p or r.q) |> yield(name: "either")
    t |> filter(fn: (r) => not (r.p and r.q)) |> yield(name: "notBoth")
    t |> filter(fn: (r) => not (r.p or r.q)) |> yield(name: "neither")
}

testcase null_cell_dropped_by_both_equal_and_not_equal {
    t = array.from(rows: [{s: "a"}, {s: ""}, {s: debug.null(type: "string")}]) |> map(fn: (r) => ({r with has: exists r.s})) |> map(fn: (r) => r)
    t |> filter(fn: (r) => r.s != "a") |> yield(name: "ne")
    t |> filter(fn: (r) => r.s == "") |> yield(name: "eq")
    t |> filter(fn: (r) => r.s !~ /a/) |> yield(name: "noMatch")
    t |> filter(fn: (r) => not exists r.s) |> yield(name: "absent")
}

@error("runtime", /string expression evaluated to null/)
testcase null_cell_interpolated_in_map {
    array.from(rows: [{s: debug.null(type: "string")}])
        |> map(fn: (r) => ({a: "v=${r.s}"}))
}

testcase missing_column_operators_in_map {
    array.from(rows: [{n: 1}])
        |> debug.opaque()
        |> map(fn: (r) => ({a: exists r.gone, b: display(v: r.gone + 1), c: display(v: r.gone == 1), d: if r.gone > 0 then "then" else "else", e: display(v: int(v: r.gone))}))
}

testcase missing_column_logic_in_map {
    array.from(rows: [{n: 1}])
        |> debug.opaque()
        |> map(fn: (r) => ({a: display(v: r.gone or true), b: display(v: r.gone and false), c: display(v: r.gone and true), d: display(v: not r.gone), e: display(v: false or r.gone)}))
}

testcase missing_column_arithmetic_as_output_column {
    array.from(rows: [{n: 1}])
        |> debug.opaque()
        |> map(fn: (r) => ({r with total: r.gone + r.n}))
        |> map(fn: (r) => r)
}

@error("runtime", /member "gone" with type object is not in the record/)
testcase missing_column_member_in_map {
    array.from(rows: [{n: 1}])
        |> debug.opaque()
        |> map(fn: (r) => ({a: exists r.gone.deeper}))
}

testcase missing_field_of_extracted_record {
    rec = array.from(rows: [{n: 1}]) |> debug.opaque() |> findRecord(fn: (key) => true, idx: 0)
    array.from(rows: [{a: rec.n, b: exists rec.gone, c: display(v: rec.gone)}])
}

@error("runtime", /unsupported binary expression invalid == int/)
testcase untyped_null_equality {
    array.from(rows: [{a: display(v: debug.null() == 1)}])
}

@error("runtime", /conditional test expression is not a boolean value/)
testcase null_comparison_result_as_condition {
    array.from(rows: [{a: if debug.null(type: "int") > 1 then "then" else "else"}])
}

testcase null_does_not_exist {
    testing.assertEqualValues(got: exists debug.null(type: "int"), want: false)
}

testcase zero_exists {
    testing.assertEqualValues(got: exists 0, want: true)
}

testcase empty_string_exists {
    testing.assertEqualValues(got: exists "", want: true)
}

testcase false_exists {
    testing.assertEqualValues(got: exists false, want: true)
}

testcase null_plus_a_number_is_null {
    testing.assertEqualValues(got: exists (debug.null(type: "int") + 1), want: false)
}

testcase null_equal_to_null_is_null {
    testing.assertEqualValues(got: exists (debug.null(type: "int") == debug.null(type: "int")), want: false)
}

testcase null_and_false {
    testing.assertEqualValues(got: debug.null(type: "bool") and false, want: false)
}

testcase null_or_true {
    testing.assertEqualValues(got: debug.null(type: "bool") or true, want: true)
}

testcase null_and_true_is_null {
    testing.assertEqualValues(got: exists (debug.null(type: "bool") and true), want: false)
}

testcase null_or_false_is_null {
    testing.assertEqualValues(got: exists (debug.null(type: "bool") or false), want: false)
}

testcase null_in_a_record_stays_null {
    testing.assertEqualValues(got: exists {a: debug.null(type: "string")}.a, want: false)
}

testcase null_is_displayed {
    testing.assertEqualValues(got: display(v: debug.null(type: "float")), want: "<null>")
}
