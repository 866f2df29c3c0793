// Which types can be compared, and which can be null.
//
// Specification: Comparable Constraint
// Specification: Equatable Constraint
// Specification: Nullable Constraint
import "array"
import "internal/debug"
import "testing"

testcase comparable_operands_need_not_match {
    less = (a, b) => a < b
    array.from(rows: [{
        a: less(a: 1, b: 1.5),
        b: less(a: uint(v: 3), b: -1),
        c: less(a: "a", b: "b"),
        d: less(a: 2020-01-01, b: 2021-01-01),
    }])
}

@error("type", /\[int\] \(array\) is not Comparable/)
testcase comparable_rejects_array {
    array.from(rows: [{a: [1] <= [2]}])
}

@error("type", /\(\) => int \(function\) is not Equatable/)
testcase equatable_rejects_function {
    f = () => 1
    array.from(rows: [{a: f == f}])
}

@error("type", /is not Equatable/)
testcase equatable_rejects_dictionary {
    array.from(rows: [{a: ["k": 1] == ["k": 1]}])
}

@error("type", /\{k: int\} \(record\) is not Nullable/)
testcase nullable_rejects_record {
    array.from(rows: [{a: contains(value: {k: 1}, set: [{k: 1}])}])
}

testcase untyped_null_takes_any_basic_type {
    n = debug.null()
    array.from(rows: [{a: if true then 1 else n, b: if true then "s" else n}])
}

testcase strings_are_comparable {
    testing.assertEqualValues(got: "a" < "b", want: true)
}

testcase times_are_comparable {
    testing.assertEqualValues(got: 2021-01-01 < 2021-01-02, want: true)
}

testcase uints_are_comparable {
    testing.assertEqualValues(got: uint(v: 2) >= uint(v: 2), want: true)
}

@error("type", /bool is not Comparable/)
testcase bools_are_not_comparable {
    got = false < true
}

@error("type", /\{a: int\} \(record\) is not Comparable/)
testcase records_are_not_comparable {
    got = {a: 1} < {a: 2}
}

@error("type", /regexp is not Comparable/)
testcase regexes_are_not_comparable {
    got = /a/ < /b/
}

@error("type", /bytes is not Comparable/)
testcase bytes_are_not_comparable {
    got = bytes(v: "a") < bytes(v: "b")
}

testcase bools_are_equatable {
    testing.assertEqualValues(got: true != false, want: true)
}

@error("type", /regexp is not Equatable/)
testcase regexes_are_not_equatable {
    got = /a/ == /a/
}

@error("type", /\(\) => int \(function\) is not Equatable/)
testcase array_of_functions_is_not_equatable {
    got = [() => 1] == [() => 1]
}

@error("type", /\(\) => int \(function\) is not Equatable/)
testcase record_holding_a_function_is_not_equatable {
    got = {f: () => 1} == {f: () => 1}
}

@error("type", /\[int\] \(array\) is not Comparable/)
testcase constraint_reaches_through_a_function {
    less = (a, b) => a < b
    got = less(a: [1], b: [2])
}

testcase times_are_nullable {
    testing.assertEqualValues(got: contains(value: 2021-01-01, set: [2021-01-01]), want: true)
}

@error("type", /\[int\] \(array\) is not Nullable/)
testcase arrays_are_not_nullable {
    got = contains(value: [1], set: [[1]])
}
