// Reading arrays, records and dictionaries.
//
// Specification: Index expressions
// Specification: Member expressions
import "array"
import "internal/debug"
import "testing"

testcase display_scalars {
    array.from(rows: [{
        a: display(v: "q\"s"),
        b: display(v: -3),
        c: display(v: uint(v: 3)),
        d: display(v: true),
        e: display(v: 2020-01-01),
        f: display(v: 25h),
        g: display(v: /a\d+/),
        h: display(v: debug.null()),
    }])
}

testcase display_arrays {
    array.from(rows: [{
        a: display(v: []),
        b: display(v: ["a", "b", "c"]),
        c: display(v: [1, 2, 3, 4]),
        d: display(v: [[1, 2, 3, 4], [5]]),
    }])
}

testcase display_records {
    array.from(rows: [{
        a: display(v: {z: 1, B: 2, "a b": 3}),
        b: display(v: {d: 1, c: {y: [1, 2, 3, 4]}, b: 1.0, a: debug.null(type: "int")}),
    }])
}

testcase display_dictionaries {
    array.from(rows: [{
        a: display(v: [:]),
        b: display(v: [10: "x", 9: "y", -1: "z"]),
        c: display(v: ["d": 1, "c": 2, "b": 3, "a": 4]),
    }])
}

testcase display_stream {
    array.from(rows: [{a: display(v: array.from(rows: [{n: 1}]))}])
}

@error("runtime", /cannot access element 2 of array of length 2/)
testcase index_past_end {
    array.from(rows: [{a: [1, 2][2]}])
}

@error("runtime", /cannot access element -1 of array of length 2/)
testcase index_negative {
    array.from(rows: [{a: [1, 2][-1]}])
}

testcase index_counts_from_zero {
    testing.assertEqualValues(got: ["a", "b"][0], want: "a")
}

testcase last_element {
    xs = [1, 2, 3]
    testing.assertEqualValues(got: xs[length(arr: xs) - 1], want: 3)
}

@error("runtime", /cannot access element 0 of array of length 0/)
testcase index_of_an_empty_array {
    xs = []
    got = xs[0] + 1
}

testcase nested_index {
    testing.assertEqualValues(got: [[1, 2], [3, 4]][1][0], want: 3)
}

testcase member_by_dot_and_by_string {
    rec = {a: 3}
    testing.assertEqualValues(got: rec.a * rec["a"], want: 9)
}

testcase member_with_a_space {
    testing.assertEqualValues(got: {"a b": 1}["a b"], want: 1)
}

testcase with_leaves_its_base_alone {
    base = {a: 1}
    changed = {base with a: 2}
    testing.assertEqualValues(got: base.a * 10 + changed.a, want: 12)
}

testcase with_reads_the_old_fields {
    base = {a: 1, b: 2}
    testing.assertEqualValues(got: display(v: {base with a: base.b, b: base.a}), want: "{a: 2, b: 1}")
}

testcase later_duplicate_key_wins_in_a_dictionary {
    testing.assertEqualValues(got: display(v: ["a": 1, "a": 2]), want: "[a: 2]")
}

testcase dictionary_is_shown_in_key_order {
    testing.assertEqualValues(got: display(v: [3: "c", 1: "a", 2: "b"]), want: "[1: a, 2: b, 3: c]")
}

testcase names_of_javascript_are_ordinary_fields {
    rec = {__proto__: 1, constructor: 2, toString: 3}
    testing.assertEqualValues(got: rec.__proto__ + rec.constructor + rec.toString, want: 6)
}

testcase names_of_javascript_are_ordinary_columns {
    array.from(rows: [{__proto__: 1, constructor: "a"}]) |> group(columns: ["constructor"]) |> map(fn: (r) => ({r with toString: r.__proto__ + 1}))
}

@error("type", /undefined identifier constructor/)
testcase names_of_javascript_are_not_predefined {
    got = constructor
}

testcase index_inside_a_row_function {
    names = ["zero", "one"]
    array.from(rows: [{n: 1}, {n: 0}]) |> map(fn: (r) => ({name: names[r.n]}))
}

@error("runtime", /cannot access element 1 of array of length 1/)
testcase index_past_the_end_inside_a_row_function {
    names = ["zero"]
    array.from(rows: [{n: 1}]) |> map(fn: (r) => ({name: names[r.n]}))
}
