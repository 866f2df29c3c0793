import "internal/debug"
import "testing"

testcase int_truncates_toward_zero {
    testing.assertEqualValues(got: int(v: -2.9), want: -2)
}

testcase int_reads_a_sign {
    testing.assertEqualValues(got: int(v: "+8"), want: 8)
}

testcase int_of_a_boolean {
    testing.assertEqualValues(got: int(v: true), want: 1)
}

testcase int_of_a_time {
    testing.assertEqualValues(got: int(v: 1970-01-01T00:00:01Z), want: 1000000000)
}

testcase int_of_a_duration {
    testing.assertEqualValues(got: int(v: 1ms), want: 1000000)
}

testcase int_wraps_a_large_uint {
    testing.assertEqualValues(got: int(v: uint(v: "18446744073709551615")), want: -1)
}

@error("runtime", /cannot convert string "4.5" to int/)
testcase int_refuses_a_decimal {
    n = int(v: "4.5")
}

@error("runtime", /cannot convert \[int\] to int/)
testcase int_refuses_an_array {
    n = int(v: [1])
}

testcase uint_wraps_a_negative_int {
    testing.assertEqualValues(got: string(v: uint(v: -1)), want: "18446744073709551615")
}

testcase uint_truncates {
    testing.assertEqualValues(got: uint(v: 2.9), want: uint(v: 2))
}

@error("runtime", /cannot convert string "two"/)
testcase uint_refuses_a_word {
    n = uint(v: "two")
}

testcase float_of_an_int {
    testing.assertEqualValues(got: float(v: 3), want: 3.0)
}

testcase float_reads_an_exponent {
    testing.assertEqualValues(got: float(v: "1e-3"), want: 0.001)
}

testcase float_reads_infinity {
    testing.assertEqualValues(got: string(v: float(v: "-Inf")), want: "-Inf")
}

testcase float_of_a_boolean {
    testing.assertEqualValues(got: float(v: true), want: 1.0)
}

@error("runtime", /cannot convert time to float/)
testcase float_refuses_a_time {
    n = float(v: 2024-05-06T08:00:00Z)
}

testcase string_of_a_whole_float {
    testing.assertEqualValues(got: string(v: 3.0), want: "3")
}

testcase string_of_a_time {
    testing.assertEqualValues(got: string(v: 2024-05-06T08:00:00Z), want: "2024-05-06T08:00:00.000000000Z")
}

testcase string_of_a_duration {
    testing.assertEqualValues(got: string(v: 90m), want: "1h30m")
}

testcase string_of_a_boolean {
    testing.assertEqualValues(got: string(v: false), want: "false")
}

@error("runtime", /cannot convert/)
testcase string_refuses_a_record {
    text = string(v: {a: 1})
}

testcase bytes_round_trip {
    testing.assertEqualValues(got: string(v: bytes(v: "héllo")), want: "héllo")
}

testcase bytes_are_utf8 {
    testing.assertEqualValues(got: display(v: bytes(v: "é")), want: "0xc3a9")
}

@error("runtime", /cannot convert int to bytes/)
testcase bytes_refuses_an_int {
    data = bytes(v: 1)
}

testcase bool_of_zero {
    testing.assertEqualValues(got: bool(v: 0), want: false)
}

testcase bool_of_a_string {
    testing.assertEqualValues(got: bool(v: "true"), want: true)
}

@error("runtime", /cannot convert string "TRUE" to bool/)
testcase bool_refuses_capitals {
    flag = bool(v: "TRUE")
}

@error("runtime", /must be 0 or 1/)
testcase bool_refuses_two {
    flag = bool(v: 2)
}

testcase time_of_nanoseconds {
    testing.assertEqualValues(got: time(v: 1500000000), want: 1970-01-01T00:00:01.5Z)
}

testcase time_reads_a_date {
    testing.assertEqualValues(got: time(v: "2024-05-06"), want: 2024-05-06T00:00:00Z)
}

testcase time_reads_an_offset {
    testing.assertEqualValues(got: time(v: "2024-05-06T10:00:00+02:00"), want: 2024-05-06T08:00:00Z)
}

@error("runtime", /cannot convert string "noon" to time/)
testcase time_refuses_a_word {
    at = time(v: "noon")
}

testcase duration_of_nanoseconds {
    testing.assertEqualValues(got: string(v: duration(v: 1500000000)), want: "1s500ms")
}

testcase duration_reads_months {
    testing.assertEqualValues(got: string(v: duration(v: "14mo")), want: "1y2mo")
}

testcase duration_reads_a_sign {
    testing.assertEqualValues(got: int(v: duration(v: "-1us")), want: -1000)
}

@error("runtime", /cannot convert string "5" to duration/)
testcase duration_refuses_a_bare_number {
    wait = duration(v: "5")
}

testcase null_passes_through {
    testing.assertEqualValues(got: exists int(v: debug.null(type: "string")), want: false)
}
