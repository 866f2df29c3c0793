import "array"
import "experimental/dynamic"
import "internal/debug"
import "json"
import "math"
import "testing"

encode = (v) => string(v: json.encode(v: v))

testcase integers_keep_all_their_digits {
    testing.assertEqualValues(got: encode(v: math.minint), want: "-9223372036854775808")
    testing.assertEqualValues(got: encode(v: math.maxuint), want: "18446744073709551615")
}

testcase booleans_and_null_are_bare {
    testing.assertEqualValues(got: encode(v: true), want: "true")
    testing.assertEqualValues(got: encode(v: debug.null(type: "int")), want: "null")
}

testcase whole_floats_have_no_point {
    testing.assertEqualValues(got: encode(v: 3.0), want: "3")
    testing.assertEqualValues(got: encode(v: -0.0), want: "-0")
}

testcase floats_have_an_exponent_only_at_the_extremes {
    testing.assertEqualValues(got: encode(v: float(v: "1e20")), want: "100000000000000000000")
    testing.assertEqualValues(got: encode(v: float(v: "1e21")), want: "1e+21")
    testing.assertEqualValues(got: encode(v: 0.000001), want: "0.000001")
    testing.assertEqualValues(got: encode(v: 0.0000001), want: "1e-7")
}

testcase quotes_and_control_characters_are_escaped {
    testing.assertEqualValues(got: encode(v: "q\"b\\s/"), want: "\"q\\\"b\\\\s/\"")
    testing.assertEqualValues(got: encode(v: "\n\r\t\x00\x08\x1f"), want: "\"\\n\\r\\t\\u0000\\b\\u001f\"")
}

testcase html_and_line_separators_are_escaped {
    testing.assertEqualValues(got: encode(v: "<a>&"), want: "\"\\u003ca\\u003e\\u0026\"")
    testing.assertEqualValues(got: encode(v: "\xe2\x80\xa8"), want: "\"\\u2028\"")
}

testcase other_characters_are_left {
    testing.assertEqualValues(got: encode(v: "é😀"), want: "\"é😀\"")
}

testcase times_have_no_trailing_zeros {
    testing.assertEqualValues(got: encode(v: 2024-05-01T02:00:00.250+02:00), want: "\"2024-05-01T00:00:00.25Z\"")
}

testcase durations_are_normalised_strings {
    testing.assertEqualValues(got: encode(v: 36h), want: "\"1d12h\"")
    testing.assertEqualValues(got: encode(v: -14mo), want: "\"-1y2mo\"")
}

testcase bytes_are_base64 {
    testing.assertEqualValues(got: encode(v: bytes(v: "hi?>")), want: "\"aGk/Pg==\"")
}

testcase regular_expressions_are_their_pattern {
    testing.assertEqualValues(got: encode(v: /a\d+/), want: "\"a\\\\d+\"")
}

testcase arrays_nest {
    testing.assertEqualValues(got: encode(v: [[1.0, 2.5], [3.0]]), want: "[[1,2.5],[3]]")
    testing.assertEqualValues(got: encode(v: []), want: "[]")
}

testcase record_keys_are_in_byte_order {
    testing.assertEqualValues(got: encode(v: {z: 1, a: 2, B: 3, _c: 4}), want: "{\"B\":3,\"_c\":4,\"a\":2,\"z\":1}")
    testing.assertEqualValues(
        got: encode(v: {"9": 1, "10": 2, "😀": 3, "～": 4}),
        want: "{\"10\":2,\"9\":1,\"～\":4,\"😀\":3}",
    )
}

testcase records_nest {
    testing.assertEqualValues(got: encode(v: {y: [{d: 1, c: 2}], x: {}}), want: "{\"x\":{},\"y\":[{\"c\":2,\"d\":1}]}")
}

testcase dictionary_keys_become_strings {
    testing.assertEqualValues(
        got: encode(v: [10: "x", 9: "y", -1: "z"]),
        want: "{\"-1\":\"z\",\"10\":\"x\",\"9\":\"y\"}",
    )
    testing.assertEqualValues(got: encode(v: [2024-01-01: 1]), want: "{\"2024-01-01T00:00:00.000000000Z\":1}")
    testing.assertEqualValues(got: encode(v: [:]), want: "{}")
}

testcase row_is_encoded_with_its_nulls {
    array.from(rows: [{site: "a", _value: 1.5}, {site: "b", _value: debug.null(type: "float")}])
        |> map(fn: (r) => ({document: string(v: json.encode(v: r))}))
}

@error("runtime", /json: unsupported value: NaN/)
testcase nan_is_refused {
    array.from(rows: [{out: encode(v: math.NaN())}])
}

@error("runtime", /cannot encode a function value/)
testcase function_is_refused {
    array.from(rows: [{out: encode(v: (x) => x)}])
}

@error("runtime", /got table stream instead of array\. Try using tableFind\(\) or findRecord\(\) to extract data from stream/)
testcase stream_is_refused {
    array.from(rows: [{out: encode(v: array.from(rows: [{a: 1}]))}])
}

@error("runtime", /unknown nature dynamic/)
testcase dynamic_value_is_refused {
    array.from(rows: [{out: encode(v: dynamic.dynamic(v: 1))}])
}
