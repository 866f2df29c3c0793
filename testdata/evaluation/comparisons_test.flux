// Equality and order.
import "array"
import "math"
import "testing"

testcase compare_int_with_float {
    array.from(rows: [{
        a: 1 == 1.0,
        b: 2 > 1.5,
        c: 2.0 <= 2,
        d: 3 != 3.5,
        e: 9007199254740993 == 9007199254740992.0,
        f: 9007199254740993 > 9007199254740992,
    }])
}

testcase compare_negative_int_with_uint {
    big = uint(v: -1)
    array.from(rows: [{
        a: -1 == big,
        b: -1 != big,
        c: -1 < big,
        d: -1 <= big,
        e: -1 > big,
        f: -1 >= big,
        g: big == -1,
        h: big != -1,
        i: big < -1,
        j: big <= -1,
        k: big > -1,
        l: big >= -1,
    }])
}

testcase compare_mixed_numbers_in_map {
    array.from(rows: [{i: -1, u: uint(v: -1), f: -1.0}])
        |> map(fn: (r) => ({a: r.i == r.u, b: r.i < r.u, c: r.u > r.i, d: r.i == r.f, e: r.u > r.f, f: r.u != r.i, g: r.u <= r.i}))
        |> map(fn: (r) => r)
}

testcase compare_nan {
    n = math.NaN()
    array.from(rows: [{a: n == n, b: n != n, c: n < 1.0, d: n >= 1.0, e: [n] == [n], f: {n} == {n}, g: exists n}])
}

testcase compare_strings_by_utf8_bytes {
    array.from(rows: [{
        a: "Z" < "a",
        b: "" < "a",
        c: "ab" < "abc",
        d: "10" < "9",
        e: "é" > "z",
        f: "～" < "😀",
        g: "é" == "e\xcc\x81",
        h: "b" >= "b",
    }])
}

testcase compare_times_and_bools {
    array.from(rows: [{
        a: 2020-01-01T01:00:00+01:00 == 2020-01-01,
        b: 2020-01-01T00:00:00.000000001Z > 2020-01-01,
        c: 1960-01-01 <= 1970-01-01,
        d: true != false,
        e: false == false,
    }])
}

@error("runtime", /unsupported binary expression duration > duration/)
testcase compare_durations_for_order {
    array.from(rows: [{a: 1h > 30m}])
}

@error("runtime", /unsupported binary expression duration == duration/)
testcase compare_durations_for_equality {
    array.from(rows: [{a: 1h == 60m}])
}

@error("runtime", /unsupported binary expression int == string/)
testcase compare_int_with_string {
    array.from(rows: [{a: 1 == "1"}])
}

@error("runtime", /unsupported binary expression int == string/)
testcase compare_int_with_string_in_filter {
    array.from(rows: [{code: 200}])
        |> filter(fn: (r) => r.code == "200")
}

@error("runtime", /time > int/)
testcase compare_time_with_int_in_map {
    array.from(rows: [{t: 2020-01-01}])
        |> map(fn: (r) => ({a: r.t > 0}))
}

testcase equal_arrays {
    array.from(rows: [{
        a: [1, 2] == [1, 2],
        b: [1, 2] == [2, 1],
        c: [1] == [1, 1],
        d: [[1], [2]] == [[1], [2]],
        e: [1] == [1.0],
        f: [1h] == [60m],
    }])
}

testcase equal_records {
    base = {x: 1}
    array.from(rows: [{
        a: {x: 1, y: "s"} == {y: "s", x: 1},
        b: {x: 1} == {x: 2},
        c: {x: 1} == {x: 1, y: 2},
        d: {base with y: [1]} == {x: 1, y: [1]},
        e: {} == {},
        f: {x: 1} == {x: 1.0},
    }])
}

testcase equal_bytes {
    array.from(rows: [{a: bytes(v: "ab") == bytes(v: "ab"), b: bytes(v: "ab") == bytes(v: "a")}])
}

@error("runtime", /unsupported binary expression object != object/)
testcase not_equal_records {
    array.from(rows: [{a: {x: 1} != {x: 2}}])
}

@error("runtime", /unsupported binary expression bytes != bytes/)
testcase not_equal_bytes {
    array.from(rows: [{a: bytes(v: "a") != bytes(v: "b")}])
}

testcase equal_composites_in_map {
    array.from(rows: [{n: 1}])
        |> map(fn: (r) => ({a: [r.n, 2] == [1, 2], b: {k: r.n} == {k: 2}}))
}

testcase regex_match_semantics {
    array.from(rows: [{
        a: "abc" =~ /b/,
        b: "abc" !~ /^b/,
        c: "a\nb" =~ /a.b/,
        d: "a\nb" =~ /(?m)^b$/,
        e: "ab\n" =~ /b$/,
        f: "é" =~ /^\w$/,
        g: "😀" =~ /^.$/,
        h: "é" =~ /\pL/,
        i: "7" =~ /[[:digit:]]/,
    }])
}

testcase int_equals_float {
    testing.assertEqualValues(got: 2 == 2.0, want: true)
}

testcase int_below_float {
    testing.assertEqualValues(got: 2 < 2.5, want: true)
}

testcase uint_equals_int {
    testing.assertEqualValues(got: uint(v: 2) == 2, want: true)
}

testcase uint_above_negative_int {
    testing.assertEqualValues(got: uint(v: 0) > -1, want: true)
}

testcase large_int_is_rounded_beside_a_float {
    testing.assertEqualValues(got: 9007199254740993 == 9007199254740992.0, want: true)
}

testcase large_ints_differ {
    testing.assertEqualValues(got: 9007199254740993 == 9007199254740992, want: false)
}

testcase capitals_sort_first {
    testing.assertEqualValues(got: "Z" < "a", want: true)
}

testcase prefix_sorts_first {
    testing.assertEqualValues(got: "ab" < "abc", want: true)
}

testcase empty_string_sorts_first {
    testing.assertEqualValues(got: "" < "a", want: true)
}

testcase digits_in_strings_sort_as_text {
    testing.assertEqualValues(got: "10" < "9", want: true)
}

testcase times_differ_by_a_nanosecond {
    testing.assertEqualValues(got: 2021-01-01T00:00:00.000000001Z > 2021-01-01T00:00:00Z, want: true)
}

testcase infinity_is_above_all {
    testing.assertEqualValues(got: float(v: "+Inf") > 10.0 ^ 308.0, want: true)
}

testcase nan_differs_from_itself {
    nan = float(v: "NaN")
    testing.assertEqualValues(got: nan != nan, want: true)
}

testcase negated_match {
    testing.assertEqualValues(got: "abc" !~ /^b/, want: true)
}

testcase match_is_case_sensitive {
    testing.assertEqualValues(got: "ABC" =~ /abc/, want: false)
}

testcase dot_does_not_match_a_newline {
    testing.assertEqualValues(got: "a\nb" =~ /a.b/, want: false)
}

testcase anchors_hold_the_whole_text {
    testing.assertEqualValues(got: "a\nb" =~ /^b$/, want: false)
}

testcase arrays_of_other_lengths_differ {
    testing.assertEqualValues(got: [1, 2] == [1], want: false)
}

testcase nested_records_are_equal {
    testing.assertEqualValues(got: {a: {b: [1]}} == {a: {b: [1]}}, want: true)
}
