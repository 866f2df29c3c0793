import "testing"

testcase compares_ints {
    testing.assertEqualValues(got: 2 + 2, want: 4)
}

testcase compares_uints {
    testing.assertEqualValues(got: uint(v: "18446744073709551615"), want: uint(v: -1))
}

testcase compares_strings {
    testing.assertEqualValues(got: "a" + "b", want: "ab")
}

testcase compares_bools {
    testing.assertEqualValues(got: 1 < 2, want: true)
}

testcase compares_times_as_instants {
    testing.assertEqualValues(got: 2024-05-06T10:00:00+02:00, want: 2024-05-06T08:00:00Z)
}

testcase compares_floats_within_a_millionth {
    testing.assertEqualValues(got: 0.1 + 0.2, want: 0.3)
}

@error("runtime", /cannot represent the type \[int\] as column data/)
testcase refuses_arrays {
    testing.assertEqualValues(got: [1], want: [1])
}

@error("runtime", /cannot represent the type duration as column data/)
testcase refuses_durations {
    testing.assertEqualValues(got: 1h, want: 1h)
}

@error("type", /float/)
testcase values_must_have_one_type {
    testing.assertEqualValues(got: 1, want: 1.0)
}
