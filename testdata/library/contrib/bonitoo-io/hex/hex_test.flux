import "array"
import "contrib/bonitoo-io/hex"
import "internal/debug"
import "math"
import "testing"

testcase int_takes_either_case_and_a_prefix {
    testing.assertEqualValues(got: hex.int(v: "ff"), want: 255)
    testing.assertEqualValues(got: hex.int(v: "FF"), want: 255)
    testing.assertEqualValues(got: hex.int(v: "0x1A"), want: 26)
}

testcase int_takes_a_sign {
    testing.assertEqualValues(got: hex.int(v: "-1a"), want: -26)
    testing.assertEqualValues(got: hex.int(v: "+10"), want: 16)
    testing.assertEqualValues(got: hex.int(v: "-0x10"), want: -16)
}

testcase int_reaches_both_extremes {
    testing.assertEqualValues(got: hex.int(v: "7fffffffffffffff"), want: 9223372036854775807)
    testing.assertEqualValues(got: hex.int(v: "-8000000000000000"), want: math.minint)
}

@error("runtime", /cannot convert string "8000000000000000" to int due to invalid syntax/)
testcase int_refuses_overflow {
    array.from(rows: [{out: hex.int(v: "8000000000000000")}])
}

@error("runtime", /cannot convert string "0X1f" to int due to invalid syntax/)
testcase int_refuses_a_capital_prefix {
    array.from(rows: [{out: hex.int(v: "0X1f")}])
}

testcase int_passes_null_through {
    testing.assertEqualValues(got: exists hex.int(v: debug.null(type: "string")), want: false)
}

testcase uint_takes_all_64_bits {
    testing.assertEqualValues(got: hex.uint(v: "0x00FfA0"), want: uint(v: 65440))
    testing.assertEqualValues(got: hex.uint(v: "ffffffffffffffff"), want: uint(v: "18446744073709551615"))
}

@error("runtime", /cannot convert string "-1" to uint due to invalid syntax/)
testcase uint_refuses_a_sign {
    array.from(rows: [{out: hex.uint(v: "-1")}])
}

testcase string_writes_integers_in_lower_case {
    testing.assertEqualValues(got: hex.string(v: 255), want: "ff")
    testing.assertEqualValues(got: hex.string(v: -255), want: "-ff")
    testing.assertEqualValues(got: hex.string(v: math.maxuint), want: "ffffffffffffffff")
}

testcase string_writes_bytes {
    testing.assertEqualValues(got: hex.string(v: bytes(v: "é😀")), want: "c3a9f09f9880")
}

testcase string_leaves_other_types_as_they_are {
    testing.assertEqualValues(got: hex.string(v: "abc"), want: "abc")
    testing.assertEqualValues(got: hex.string(v: 255.5), want: "255.5")
    testing.assertEqualValues(got: hex.string(v: true), want: "true")
    testing.assertEqualValues(got: hex.string(v: 90s), want: "1m30s")
}

@error("runtime", /cannot convert \[int\] to string/)
testcase string_refuses_an_array {
    array.from(rows: [{out: hex.string(v: [1])}])
}

testcase bytes_reads_pairs_of_digits {
    testing.assertEqualValues(got: string(v: hex.bytes(v: "466c7578")), want: "Flux")
    testing.assertEqualValues(got: display(v: hex.bytes(v: "00Ff")), want: "0x00ff")
}

@error("runtime", /cannot convert string "123" to bytes due to hex decoding error: encoding\/hex: odd length hex string/)
testcase bytes_refuses_an_odd_length {
    array.from(rows: [{out: display(v: hex.bytes(v: "123"))}])
}

@error("runtime", /cannot convert string "0x11" to bytes due to hex decoding error: encoding\/hex: invalid byte: U\+0078 'x'/)
testcase bytes_refuses_a_prefix {
    array.from(rows: [{out: display(v: hex.bytes(v: "0x11"))}])
}

@error("runtime", /bytes contained non utf8 bytes, cannot be converted into a string/)
testcase bytes_that_are_not_utf8_make_no_string {
    array.from(rows: [{out: string(v: hex.bytes(v: "ff"))}])
}
