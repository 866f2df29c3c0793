import "array"
import "experimental/json"
import "testing"

parsed = (text) => display(v: json.parse(data: bytes(v: text)))

testcase numbers_become_floats {
    testing.assertEqualValues(got: parsed(text: " 12 "), want: "12")
    testing.assertEqualValues(got: parsed(text: "9007199254740993"), want: "9.007199254740992e+15")
    testing.assertEqualValues(got: parsed(text: "-1E3"), want: "-1000")
}

testcase escapes_are_decoded {
    testing.assertEqualValues(got: parsed(text: "\"\\u00e9\\ud83d\\ude00\\n\""), want: "é😀\n")
}

testcase lone_surrogate_is_replaced {
    testing.assertEqualValues(got: parsed(text: "\"\\ud83d!\""), want: "�!")
}

testcase last_value_of_a_key_wins {
    testing.assertEqualValues(got: parsed(text: "{\"a\": 1, \"a\": 2}"), want: "{a: 2}")
}

testcase any_key_is_an_ordinary_one {
    testing.assertEqualValues(got: parsed(text: "{\"__proto__\": true}"), want: "{__proto__: true}")
}

testcase null_member_is_null {
    testing.assertEqualValues(got: parsed(text: "{\"a\": null}"), want: "{a: <null>}")
}

testcase arrays_nest {
    testing.assertEqualValues(got: parsed(text: "[[1], [2, 3]]"), want: "[[1], [2, 3]]")
}

testcase nulls_may_lead_an_array {
    testing.assertEqualValues(got: parsed(text: "[null, 1]"), want: "[<null>, 1]")
}

testcase objects_can_become_rows {
    json.parse(data: bytes(v: "[{\"z\": 1, \"a\": \"x\"}, {\"a\": \"y\", \"z\": 2}]"))
        |> array.map(fn: (x) => ({a: string(v: x.a), z: float(v: x.z)}))
        |> array.from()
}

@error("runtime", /array values must all be the same type/)
testcase mixed_array_is_refused {
    array.from(rows: [{out: parsed(text: "[1, \"a\"]")}])
}

@error("runtime", /array values must all be the same type/)
testcase null_after_a_number_is_refused {
    array.from(rows: [{out: parsed(text: "[1, null]")}])
}

@error("runtime", /array values must all be the same type/)
testcase objects_with_other_keys_are_refused {
    array.from(rows: [{out: parsed(text: "[{\"a\": 1}, {\"b\": 1}]")}])
}

@error("runtime", /invalid character '\}' looking for beginning of object key string/)
testcase trailing_comma_is_refused {
    array.from(rows: [{out: parsed(text: "{\"a\": 1,}")}])
}

@error("runtime", /unexpected end of JSON input/)
testcase empty_text_is_refused {
    array.from(rows: [{out: parsed(text: "")}])
}

@error("runtime", /invalid character '1' after top-level value/)
testcase leading_zero_is_refused {
    array.from(rows: [{out: parsed(text: "01")}])
}

@error("runtime", /invalid character 'x' in literal null \(expecting 'l'\)/)
testcase misspelt_word_is_refused {
    array.from(rows: [{out: parsed(text: "nulx")}])
}

@error("runtime", /invalid character '\\n' in string literal/)
testcase raw_line_break_in_a_string_is_refused {
    array.from(rows: [{out: parsed(text: "\"\n\"")}])
}

@error("runtime", /json: cannot unmarshal number 1e999 into Go value of type float64/)
testcase number_too_large_is_refused {
    array.from(rows: [{out: parsed(text: "1e999")}])
}
