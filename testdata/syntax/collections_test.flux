// Record, array and dictionary literals.
//
// Specification: Record literals
// Specification: Array literals
// Specification: Dictionary literals
import "array"
import "dict"
import "testing"

testcase shorthand_arguments_and_properties {
    a = 7
    b = 2
    sub = (a, b) => a - b
    base = {z: 0}
    rows = [{x: sub(a, b), y: sub(b, a), s: display(v: {a, b}), w: display(v: {base with a})}]
    array.from(rows)
}

testcase quoted_argument_name {
    f = (n) => n + 1
    array.from(rows: [{a: f("n": 1)}])
}

testcase empty_collection_literals {
    base = {k: 1}
    array.from(rows: [{a: display(v: {}), b: length(arr: []), c: dict.get(dict: [:], key: 1, default: 2), d: display(v: {base with})}])
}

testcase record_with_trailing_comma {
    testing.assertEqualValues(got: display(v: {a: 1, b: 2,}), want: "{a: 1, b: 2}")
}

testcase array_with_trailing_comma {
    testing.assertEqualValues(got: length(arr: [1, 2, 3,]), want: 3)
}

testcase dictionary_with_trailing_comma {
    testing.assertEqualValues(got: display(v: ["a": 1, "b": 2,]), want: "[a: 1, b: 2]")
}

testcase record_mixes_bare_and_quoted_keys {
    testing.assertEqualValues(got: display(v: {a: 1, "b c": 2}), want: "{a: 1, b c: 2}")
}

testcase record_over_several_lines {
    got = display(v: {
        a: 1,
        b: 2
    })
    testing.assertEqualValues(got: got, want: "{a: 1, b: 2}")
}

testcase nested_literals {
    testing.assertEqualValues(got: display(v: {rows: [{tags: ["k": [1]]}]}) =~ /tags/, want: true)
}

testcase with_adds_a_property {
    base = {a: 1}
    testing.assertEqualValues(got: display(v: {base with b: 2}), want: "{a: 1, b: 2}")
}

testcase with_replaces_a_property {
    base = {a: 1}
    testing.assertEqualValues(got: {base with a: 2}.a, want: 2)
}

testcase dictionary_keys_are_expressions {
    testing.assertEqualValues(got: display(v: ["a" + "b": 1 + 1]), want: "[ab: 2]")
}

testcase empty_dictionary {
    testing.assertEqualValues(got: display(v: [:]), want: "[:]")
}
