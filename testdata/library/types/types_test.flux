import "array"
import "internal/debug"
import "math"
import "testing"
import "types"

mixed =
    union(
        tables: [
            array.from(rows: [{_field: "count", _value: 3}]) |> group(columns: ["_field"]) |> debug.opaque(),
            array.from(rows: [{_field: "state", _value: "on"}]) |> group(columns: ["_field"]) |> debug.opaque(),
            array.from(rows: [{_field: "level", _value: 0.5}]) |> group(columns: ["_field"]) |> debug.opaque(),
        ],
    )

testcase is_type_knows_the_column_types {
    testing.assertEqualValues(got: types.isType(v: "a", type: "string"), want: true)
    testing.assertEqualValues(got: types.isType(v: 1, type: "int"), want: true)
    testing.assertEqualValues(got: types.isType(v: uint(v: 1), type: "uint"), want: true)
    testing.assertEqualValues(got: types.isType(v: 1.0, type: "float"), want: true)
    testing.assertEqualValues(got: types.isType(v: true, type: "bool"), want: true)
    testing.assertEqualValues(got: types.isType(v: 2024-05-01, type: "time"), want: true)
}

testcase is_type_knows_the_other_basic_types {
    testing.assertEqualValues(got: types.isType(v: 1s, type: "duration"), want: true)
    testing.assertEqualValues(got: types.isType(v: /a/, type: "regexp"), want: true)
    testing.assertEqualValues(got: types.isType(v: bytes(v: "a"), type: "bytes"), want: true)
}

testcase is_type_does_not_convert {
    testing.assertEqualValues(got: types.isType(v: 1, type: "float"), want: false)
    testing.assertEqualValues(got: types.isType(v: "1", type: "int"), want: false)
}

testcase is_type_is_false_for_an_unknown_name {
    testing.assertEqualValues(got: types.isType(v: 1, type: "long"), want: false)
    testing.assertEqualValues(got: types.isType(v: 1, type: "Int"), want: false)
}

testcase is_type_sees_the_type_of_a_null {
    testing.assertEqualValues(got: types.isType(v: debug.null(type: "int"), type: "int"), want: true)
    testing.assertEqualValues(got: types.isType(v: debug.null(), type: "int"), want: false)
}

testcase is_type_picks_tables_by_their_value_type {
    mixed |> filter(fn: (r) => types.isType(v: r._value, type: "string"))
}

@error("type", /\[int\] \(array\) is not Basic/)
testcase is_type_refuses_an_array {
    array.from(rows: [{out: types.isType(v: [1], type: "array")}])
}

testcase is_numeric_takes_the_three_kinds_of_number {
    testing.assertEqualValues(got: types.isNumeric(v: 1), want: true)
    testing.assertEqualValues(got: types.isNumeric(v: uint(v: 1)), want: true)
    testing.assertEqualValues(got: types.isNumeric(v: math.NaN()), want: true)
}

testcase is_numeric_is_false_for_other_types {
    testing.assertEqualValues(got: types.isNumeric(v: "1"), want: false)
    testing.assertEqualValues(got: types.isNumeric(v: true), want: false)
    testing.assertEqualValues(got: types.isNumeric(v: 1s), want: false)
    testing.assertEqualValues(got: types.isNumeric(v: 2024-05-01), want: false)
}

testcase is_numeric_picks_tables_of_numbers {
    mixed |> filter(fn: (r) => types.isNumeric(v: r._value))
}
