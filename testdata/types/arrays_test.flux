// Array and dictionary types.
//
// Specification: Array types
// Specification: Dictionary types
import "array"
import "dict"
import "testing"

@error("type", /expected int but found float/)
testcase array_elements_must_agree {
    array.from(rows: [{a: length(arr: [1, 2.0])}])
}

testcase rows_with_reordered_fields {
    array.from(rows: [{a: 1, b: "x"}, {b: "y", a: 2}])
}

testcase nested_arrays_of_different_lengths {
    grid = [[1], [], [2, 3]]
    array.from(rows: [{a: grid[2][1], b: length(arr: grid[1])}])
}

testcase array_of_functions {
    ops = [(v) => v + 1, (v) => v * v, (v) => v]
    array.from(rows: [{a: ops[0](v: 4), b: ops[1](v: 4), c: ops[2](v: 4)}])
}

@error("type", /found unexpected argument w/)
testcase array_of_functions_with_different_parameter_names {
    ops = [(v) => v + 1, (w) => w + 1]
    array.from(rows: [{a: length(arr: ops)}])
}

@error("type", /expected int but found uint/)
testcase index_must_be_int {
    array.from(rows: [{a: [1, 2][uint(v: 0)]}])
}

@error("type", /expected \[A\] \(array\) but found string/)
testcase index_into_string {
    array.from(rows: [{a: "abc"[0]}])
}

testcase dictionary_key_types {
    array.from(rows: [{
        a: dict.get(dict: [1: "i"], key: 1, default: ""),
        b: dict.get(dict: [1.5: "f"], key: 1.5, default: ""),
        c: dict.get(dict: [2020-01-01: "t"], key: 2020-01-01T00:00:00Z, default: ""),
        d: dict.get(dict: [uint(v: 1): "u"], key: uint(v: 1), default: ""),
        e: dict.get(dict: ["a" + "b": {k: 1}], key: "ab", default: {k: 0}).k,
    }])
}

@error("type", /expected string but found int/)
testcase dictionary_mixed_keys {
    array.from(rows: [{a: display(v: ["a": 1, 2: 2])}])
}

@error("type", /expected int but found string/)
testcase dictionary_mixed_values {
    array.from(rows: [{a: display(v: ["a": 1, "b": "x"])}])
}

@error("type", /expected int but found float/)
testcase dictionary_default_type_mismatch {
    array.from(rows: [{a: dict.get(dict: ["a": 1.5], key: "a", default: 0)}])
}

testcase empty_array_takes_its_neighbours_type {
    testing.assertEqualValues(got: length(arr: [[], [1]]), want: 2)
}

@error("type", /expected int but found float/)
testcase ints_and_floats_in_one_array {
    got = [1, 2.0]
}

@error("type", /expected int but found string/)
testcase nested_arrays_must_agree {
    got = [[1], ["a"]]
}

@error("type", /found unexpected label b/)
testcase records_in_an_array_need_the_same_fields {
    got = [{a: 1}, {a: 1, b: 2}]
}

@error("type", /expected int but found string/)
testcase element_has_the_arrays_type {
    got = [1][0] + "s"
}

@error("type", /expected int but found uint/)
testcase index_of_type_uint {
    got = [1][uint(v: 0)]
}

@error("type", /expected \{B with length/)
testcase array_has_no_members {
    got = [1].length
}

@error("type", /expected \{B with a/)
testcase dictionary_is_not_indexed {
    got = ["a": 1]["a"]
}

@error("type", /\[int\] \(array\) is not Comparable/)
testcase dictionary_key_must_be_comparable {
    got = display(v: [[1]: 1])
}

testcase dictionary_of_records {
    testing.assertEqualValues(got: dict.get(dict: [1: {n: 5}], key: 1, default: {n: 0}).n, want: 5)
}

@error("type", /expected string but found int/)
testcase dictionary_lookup_with_another_key_type {
    got = dict.get(dict: ["a": 1], key: 1, default: 0)
}
