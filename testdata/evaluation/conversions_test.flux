// Converting between the basic types.
import "array"
import "testing"

testcase int_from_calendar_durations {
    array.from(rows: [{a: int(v: 1mo), b: int(v: 1y), c: int(v: 1w), d: int(v: -1mo1d)}])
}

@error("runtime", /cannot convert string " 2" to int due to invalid syntax/)
testcase int_from_padded_string {
    array.from(rows: [{a: int(v: " 2")}])
}

@error("runtime", /cannot convert string "" to int due to invalid syntax/)
testcase int_from_empty_string {
    array.from(rows: [{a: int(v: "")}])
}

@error("runtime", /cannot convert string "9223372036854775808" to int due to invalid/)
testcase int_from_overflowing_string {
    array.from(rows: [{a: int(v: "9223372036854775808")}])
}

@error("runtime", /cannot convert string "0x10" to int due to invalid syntax/)
testcase int_from_bad_string_in_map {
    array.from(rows: [{s: "0x10"}])
        |> map(fn: (r) => ({a: int(v: r.s)}))
}

@error("runtime", /cannot convert string "\+1" to uint due to invalid syntax/)
testcase uint_from_signed_string {
    array.from(rows: [{a: uint(v: "+1")}])
}

testcase float_from_each_type {
    array.from(rows: [{
        a: float(v: 3),
        b: string(v: float(v: 9007199254740993)),
        c: string(v: float(v: uint(v: -1))),
        d: float(v: true),
        e: float(v: "-1.5e3"),
        f: float(v: ".5"),
        g: float(v: "5."),
        h: float(v: "+2E-2"),
    }])
}

testcase float_from_special_strings {
    array.from(rows: [{
        a: float(v: "NaN"),
        b: float(v: "inf"),
        c: float(v: "-Infinity"),
        d: float(v: "+Inf"),
        e: float(v: "0x1.8p1"),
        f: float(v: "1e-400"),
        g: float(v: "nan"),
    }])
}

@error("runtime", /cannot convert string "1e400" to float due to invalid syntax/)
testcase float_from_overflowing_string {
    array.from(rows: [{a: float(v: "1e400")}])
}

@error("runtime", /cannot convert string "1,5" to float due to invalid syntax/)
testcase float_from_comma_string {
    array.from(rows: [{a: float(v: "1,5")}])
}

@error("runtime", /cannot convert time to float/)
testcase float_from_time {
    array.from(rows: [{a: float(v: 2020-01-01)}])
}

testcase float_conversions_in_map {
    array.from(rows: [{i: -3, u: uint(v: 4), s: "2.5e1", b: true}])
        |> map(fn: (r) => ({a: float(v: r.i), b: float(v: r.u), c: float(v: r.s), d: float(v: r.b), e: float(v: 7)}))
        |> map(fn: (r) => r)
}

@error("runtime", /cannot convert string "n\/a" to Float due to invalid syntax/)
testcase float_from_bad_string_in_map {
    array.from(rows: [{s: "n/a"}])
        |> map(fn: (r) => ({a: float(v: r.s)}))
}

testcase string_from_each_type {
    array.from(rows: [{
        a: string(v: -5),
        b: string(v: uint(v: -1)),
        c: string(v: 2.0),
        d: string(v: false),
        e: string(v: 2020-02-03T04:05:06+01:00),
        f: string(v: 2020-02-03T04:05:06.07Z),
        g: string(v: bytes(v: "é")),
        h: string(v: 36h),
    }])
}

testcase string_from_durations {
    array.from(rows: [{
        a: string(v: 0s),
        b: string(v: 1500ms),
        c: string(v: 14mo),
        d: string(v: 10d),
        e: string(v: -1y1ns),
        f: string(v: 1000us),
        g: string(v: 400d),
        h: string(v: -0s),
    }])
}

@error("runtime", /cannot convert regexp to string/)
testcase string_from_regexp {
    array.from(rows: [{a: string(v: /a+/)}])
}

@error("runtime", /cannot convert .* to string/)
testcase string_from_record {
    array.from(rows: [{a: string(v: {k: 1})}])
}

testcase bool_from_each_type {
    array.from(rows: [{
        a: bool(v: "true"),
        b: bool(v: "false"),
        c: bool(v: 1),
        d: bool(v: 0),
        e: bool(v: uint(v: 1)),
        f: bool(v: 1.0),
        g: bool(v: -0.0),
        h: bool(v: true),
    }])
}

@error("runtime", /cannot convert string "True" to bool/)
testcase bool_from_capitalised_string {
    array.from(rows: [{a: bool(v: "True")}])
}

@error("runtime", /cannot convert int 2 to bool, must be 0 or 1/)
testcase bool_from_two {
    array.from(rows: [{a: bool(v: 2)}])
}

@error("runtime", /cannot convert float 0\.500000 to bool, must be 0 or 1/)
testcase bool_from_fraction {
    array.from(rows: [{a: bool(v: 0.5)}])
}

testcase time_from_each_type {
    array.from(rows: [{
        a: time(v: 0),
        b: time(v: -1),
        c: time(v: 1600000000),
        d: time(v: uint(v: -1)),
        e: time(v: 9223372036854775807),
        f: time(v: "2020-02-03T04:05:06.789-02:00"),
        g: time(v: "2020-02-03"),
        h: time(v: 2020-02-03),
    }])
}

@error("runtime", /cannot parse date time/)
testcase time_from_string_without_offset {
    array.from(rows: [{a: time(v: "2020-02-03T04:05:06")}])
}

@error("runtime", /cannot parse date/)
testcase time_from_string_with_space {
    array.from(rows: [{a: time(v: "2020-02-03 04:05:06Z")}])
}

@error("runtime", /cannot convert float to time/)
testcase time_from_float {
    array.from(rows: [{a: time(v: 1600000000.0)}])
}

@error("runtime", /cannot convert duration to time/)
testcase time_from_duration {
    array.from(rows: [{a: time(v: -1h)}])
}

testcase duration_from_each_type {
    array.from(rows: [{
        a: string(v: duration(v: 90000000000)),
        b: string(v: duration(v: -1)),
        c: string(v: duration(v: uint(v: 1000))),
        d: string(v: duration(v: "1y13mo")),
        e: string(v: duration(v: "-2h3µs")),
        f: string(v: duration(v: 1mo)),
        g: string(v: duration(v: 9223372036854775807)),
    }])
}

@error("runtime", /cannot convert string "1\.5h" to duration due to invalid syntax/)
testcase duration_from_fractional_string {
    array.from(rows: [{a: string(v: duration(v: "1.5h"))}])
}

@error("runtime", /cannot convert string "60" to duration due to invalid syntax/)
testcase duration_from_unitless_string {
    array.from(rows: [{a: string(v: duration(v: "60"))}])
}

@error("runtime", /cannot convert float to duration/)
testcase duration_from_float {
    array.from(rows: [{a: string(v: duration(v: 1.0))}])
}

@error("runtime", /cannot represent the type duration as column data/)
testcase duration_as_column {
    array.from(rows: [{a: 1h}])
}

@error("runtime", /map object property "a" is duration type which is not supported in a/)
testcase duration_as_column_in_map {
    array.from(rows: [{n: 1}])
        |> map(fn: (r) => ({a: duration(v: r.n)}))
}

@error("runtime", /map object property "a" is array type which is not supported in a/)
testcase array_as_column_in_map {
    array.from(rows: [{n: 1}])
        |> map(fn: (r) => ({r with a: [r.n]}))
}

testcase bytes_from_string {
    array.from(rows: [{a: display(v: bytes(v: "Az\n")), b: display(v: bytes(v: "")), c: display(v: bytes(v: "€"))}])
}

@error("runtime", /cannot convert int to bytes/)
testcase bytes_from_int {
    array.from(rows: [{a: display(v: bytes(v: 65))}])
}

testcase interpolation_of_each_type_in_map {
    array.from(rows: [{i: -1, u: uint(v: 2), f: 2.50, b: true, t: 2020-01-01T00:00:00.5Z}])
        |> map(fn: (r) => ({s: "${r.i}|${r.u}|${r.f}|${r.b}|${r.t}|${90m}"}))
}

testcase float_to_int_drops_the_fraction {
    testing.assertEqualValues(got: int(v: -2.9), want: -2)
}

testcase int_to_uint_keeps_the_bits {
    testing.assertEqualValues(got: uint(v: -1), want: uint(v: "18446744073709551615"))
}

testcase uint_to_int_keeps_the_bits {
    testing.assertEqualValues(got: int(v: uint(v: "18446744073709551615")), want: -1)
}

testcase time_to_int_is_nanoseconds {
    testing.assertEqualValues(got: int(v: 1970-01-01T00:00:01Z), want: 1000000000)
}

testcase int_to_time_and_back {
    testing.assertEqualValues(got: int(v: time(v: 1625389687123456789)), want: 1625389687123456789)
}

testcase duration_to_string_and_back {
    testing.assertEqualValues(got: string(v: duration(v: string(v: 1y2mo3d4h))), want: "1y2mo3d4h")
}

testcase string_to_bytes_and_back {
    testing.assertEqualValues(got: string(v: bytes(v: "héllo")), want: "héllo")
}

testcase whole_float_is_written_without_a_point {
    testing.assertEqualValues(got: string(v: 3.0), want: "3")
}

@error("runtime", /cannot convert float 1000000000000000000000\.000000 to bool/)
testcase a_huge_float_is_no_bool {
    bool(v: float(v: "1e21"))
}
