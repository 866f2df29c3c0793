import "array"
import "internal/debug"
import "testing"

data = array.from(rows: [{tag: "a", on: true, _value: 2}, {tag: "a", on: false, _value: 5}])
none = [1] |> array.filter(fn: (x) => false)

testcase an_empty_array_does_not_equal_the_empty_literal {
    testing.assertEqualValues(got: none == [], want: false)
}

testcase empty_arrays_of_one_type_are_equal {
    testing.assertEqualValues(got: none == (if true then [] else [1]), want: true)
}

@error("runtime", /found duplicate operation ID/)
testcase a_stream_cannot_be_stated_after_its_reader {
    data |> sum() |> yield(name: "total")
    data
}

@error("runtime", /invalid interpolation type/)
testcase interpolating_an_absent_column_fails {
    data |> debug.opaque() |> map(fn: (r) => ({text: "${r.absent}"}))
}

@error("runtime", /not a boolean value, got int/)
@feature({strictNullLogicalOps: false})
testcase a_null_int_is_not_a_logical_operand {
    debug.null(type: "int") and true
}

testcase minus_negates_a_bool_column {
    data |> debug.opaque() |> map(fn: (r) => ({off: -r.on, text: string(v: r._value)}))
}

testcase fill_ignores_the_type_of_a_key_column {
    data |> group(columns: ["tag"]) |> fill(column: "tag", value: 1)
}

@error("runtime", /cannot convert bytes to bytes/)
testcase bytes_refuses_bytes {
    bytes(v: bytes(v: "a"))
}

testcase duration_passes_over_an_unknown_unit {
    testing.assertEqualValues(got: string(v: duration(v: "2h5min")), want: "2h")
}

@error("runtime", /cannot convert string "-1h0m" to duration/)
testcase a_negative_duration_has_no_zero_part {
    duration(v: "-1h0m")
}

testcase time_takes_a_short_hour_and_a_decimal_comma {
    testing.assertEqualValues(got: time(v: "2020-01-01T1:00:00,5Z"), want: 2020-01-01T01:00:00.5Z)
}

@error("runtime", /cannot parse date time/)
testcase time_refuses_a_leap_second {
    time(v: "2016-12-31T23:59:60Z")
}

@error("type", /invalid escape sequence/)
testcase an_unused_regex_is_compiled_too {
    unused = /\u0041/

    data
}

@error("runtime", /unsupported binary expression invalid > invalid/)
testcase two_absent_columns_cannot_be_compared {
    data |> debug.opaque() |> filter(fn: (r) => exists r.used and r.used > r.total)
}

testcase an_absent_column_can_meet_a_value_of_unsettled_type {
    plus = (tables=<-, step) => tables |> map(fn: (r) => ({r with known: exists (r.absent + step)}))

    data |> debug.opaque() |> plus(step: 1)
}

@error("runtime", /member "absent" with type array is not in the record/)
testcase an_absent_column_cannot_be_indexed {
    data |> debug.opaque() |> map(fn: (r) => ({first: r.absent[0]}))
}
