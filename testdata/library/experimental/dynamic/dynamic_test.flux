import "array"
import "experimental/dynamic"
import "internal/debug"
import "testing"

parse = (text) => dynamic.jsonParse(data: bytes(v: text))
encode = (v) => string(v: dynamic.jsonEncode(v: v))
reading = dynamic.dynamic(v: {place: {floor: 5}, "serial no": "x1"})

testcase members_are_wrapped_too {
    testing.assertEqualValues(
        got: display(v: dynamic.dynamic(v: {a: [1, 2]})),
        want: "dynamic({a: dynamic([dynamic(1), dynamic(2)])})",
    )
}

testcase wrapping_twice_is_wrapping_once {
    testing.assertEqualValues(got: display(v: dynamic.dynamic(v: dynamic.dynamic(v: true))), want: "dynamic(true)")
}

testcase null_can_be_wrapped {
    testing.assertEqualValues(got: display(v: dynamic.dynamic(v: debug.null())), want: "dynamic(<null>)")
    testing.assertEqualValues(got: exists dynamic.dynamic(v: debug.null()), want: false)
}

testcase conversions_look_inside {
    testing.assertEqualValues(got: int(v: dynamic.dynamic(v: 2.9)), want: 2)
    testing.assertEqualValues(got: float(v: dynamic.dynamic(v: "1.5")), want: 1.5)
    testing.assertEqualValues(got: string(v: dynamic.dynamic(v: 7)), want: "7")
}

@error("runtime", /cannot convert \{a: dynamic\} to int/)
testcase conversion_of_a_record_is_refused {
    array.from(rows: [{out: int(v: dynamic.dynamic(v: {a: 1}))}])
}

testcase members_are_read_by_name {
    testing.assertEqualValues(got: int(v: reading.place.floor), want: 5)
    testing.assertEqualValues(got: string(v: reading["serial no"]), want: "x1")
}

testcase absent_member_does_not_exist {
    testing.assertEqualValues(got: exists reading.owner, want: false)
}

@error("runtime", /cannot access property "name" on value of type invalid/)
testcase member_of_an_absent_member_is_refused {
    array.from(rows: [{out: exists reading.owner.name}])
}

@error("runtime", /cannot access property "name" on value of type int/)
testcase member_of_a_number_is_refused {
    array.from(rows: [{out: exists reading.place.floor.name}])
}

testcase as_array_gives_dynamic_elements {
    testing.assertEqualValues(
        got: display(v: dynamic.asArray(v: parse(text: "[1, \"two\", null]"))),
        want: "[dynamic(1), dynamic(two), dynamic(<null>)]",
    )
}

testcase as_array_takes_a_pipe {
    testing.assertEqualValues(got: length(arr: parse(text: "[]") |> dynamic.asArray()), want: 0)
}

@error("runtime", /unable to convert \{a: dynamic\} to array/)
testcase as_array_refuses_an_object {
    array.from(rows: [{out: length(arr: dynamic.asArray(v: parse(text: "{\"a\": 1}")))}])
}

@error("runtime", /unable to convert <null> to array/)
testcase as_array_refuses_an_absent_member {
    array.from(rows: [{out: length(arr: dynamic.asArray(v: reading.owner))}])
}

testcase is_type_takes_json_numbers_as_floats {
    testing.assertEqualValues(got: dynamic.isType(v: parse(text: "1"), type: "float"), want: true)
    testing.assertEqualValues(got: dynamic.isType(v: parse(text: "1"), type: "int"), want: false)
}

testcase is_type_names_collections_and_functions {
    testing.assertEqualValues(got: dynamic.isType(v: parse(text: "[]"), type: "array"), want: true)
    testing.assertEqualValues(got: dynamic.isType(v: reading, type: "object"), want: true)
    testing.assertEqualValues(got: dynamic.isType(v: reading, type: "record"), want: false)
    testing.assertEqualValues(got: dynamic.isType(v: dynamic.dynamic(v: ["a": 1]), type: "dictionary"), want: true)
    testing.assertEqualValues(got: dynamic.isType(v: dynamic.dynamic(v: (x) => x), type: "function"), want: true)
}

testcase is_type_is_false_for_null {
    testing.assertEqualValues(
        got: dynamic.isType(v: dynamic.dynamic(v: debug.null(type: "int")), type: "int"),
        want: false,
    )
    testing.assertEqualValues(got: dynamic.isType(v: reading.owner, type: "string"), want: false)
}

testcase json_null_member_does_not_exist {
    testing.assertEqualValues(got: exists parse(text: "{\"a\": null}").a, want: false)
    testing.assertEqualValues(got: exists parse(text: "{\"a\": 0}").a, want: true)
}

@error("runtime", /unexpected end of JSON input/)
testcase json_parse_refuses_truncated_text {
    array.from(rows: [{out: display(v: parse(text: "{\"a\": [1, 2"))}])
}

testcase json_round_trip_orders_keys_and_rounds_numbers {
    testing.assertEqualValues(
        got: encode(v: parse(text: "{\"z\": [1, \"a\", null], \"a\": 1.50}")),
        want: "{\"a\":1.5,\"z\":[1,\"a\",null]}",
    )
    testing.assertEqualValues(got: encode(v: parse(text: "12345678901234567890")), want: "12345678901234567000")
}

testcase json_encode_writes_wrapped_values {
    testing.assertEqualValues(
        got: encode(v: dynamic.dynamic(v: {t: 2024-05-01, d: 36h, b: bytes(v: "hi")})),
        want: "{\"b\":\"aGk=\",\"d\":\"1d12h\",\"t\":\"2024-05-01T00:00:00Z\"}",
    )
}

testcase json_encode_writes_an_absent_member_as_null {
    testing.assertEqualValues(got: encode(v: reading.owner), want: "null")
}

@error("runtime", /json: unsupported value: \+Inf/)
testcase json_encode_refuses_infinity {
    array.from(rows: [{out: encode(v: dynamic.dynamic(v: float(v: "+Inf")))}])
}
