import "array"
import "dict"
import "internal/debug"
import "math"
import "testing"

floors = ["lab": 2, "dock": 0]

testcase from_list_orders_by_key {
    testing.assertEqualValues(
        got: display(v: dict.fromList(pairs: [{key: 10, value: "x"}, {key: -2, value: "y"}])),
        want: "[-2: y, 10: x]",
    )
}

testcase from_list_keeps_the_last_value_of_a_key {
    testing.assertEqualValues(
        got: display(v: dict.fromList(pairs: [{key: "b", value: 1}, {key: "b", value: 3}])),
        want: "[b: 3]",
    )
}

@error("runtime", /null value cannot be used as a dictionary key/)
testcase from_list_refuses_a_null_key {
    array.from(rows: [{out: display(v: dict.fromList(pairs: [{key: debug.null(type: "string"), value: 1}]))}])
}

testcase get_finds_a_key {
    testing.assertEqualValues(got: dict.get(dict: floors, key: "lab", default: -1), want: 2)
}

testcase get_gives_the_default_for_an_absent_key {
    testing.assertEqualValues(got: dict.get(dict: floors, key: "Lab", default: -1), want: -1)
    testing.assertEqualValues(got: dict.get(dict: floors, key: "constructor", default: -1), want: -1)
}

testcase get_gives_the_default_for_a_null_key {
    testing.assertEqualValues(got: dict.get(dict: floors, key: debug.null(type: "string"), default: -1), want: -1)
}

testcase get_gives_a_null_value_as_it_is {
    testing.assertEqualValues(
        got: exists dict.get(dict: ["a": debug.null(type: "int")], key: "a", default: 1),
        want: false,
    )
}

testcase get_takes_times_floats_and_uints_as_keys {
    testing.assertEqualValues(
        got: dict.get(dict: [2024-05-01: "may"], key: 2024-05-01T02:00:00+02:00, default: ""),
        want: "may",
    )
    testing.assertEqualValues(got: dict.get(dict: [0.0: "zero"], key: -0.0, default: ""), want: "zero")
    testing.assertEqualValues(got: dict.get(dict: [math.maxuint: "top"], key: uint(v: -1), default: ""), want: "top")
}

testcase get_looks_up_a_column {
    array.from(rows: [{room: "dock"}, {room: "roof"}])
        |> map(fn: (r) => ({r with floor: dict.get(dict: floors, key: r.room, default: -1)}))
}

@error("type", /expected string but found int/)
testcase get_refuses_a_default_of_another_type {
    array.from(rows: [{out: dict.get(dict: floors, key: "lab", default: "none")}])
}

testcase insert_adds_a_key {
    testing.assertEqualValues(
        got: display(v: dict.insert(dict: floors, key: "hall", value: 1)),
        want: "[dock: 0, hall: 1, lab: 2]",
    )
}

testcase insert_replaces_a_value_in_a_copy {
    testing.assertEqualValues(
        got: display(v: dict.insert(dict: floors, key: "lab", value: 9)),
        want: "[dock: 0, lab: 9]",
    )
    testing.assertEqualValues(got: display(v: floors), want: "[dock: 0, lab: 2]")
}

testcase insert_starts_from_the_empty_dictionary {
    testing.assertEqualValues(got: display(v: dict.insert(dict: [:], key: 2.5, value: [1, 2])), want: "[2.5: [1, 2]]")
}

testcase insert_orders_strings_by_bytes {
    testing.assertEqualValues(got: display(v: dict.insert(dict: ["😀": 1], key: "～", value: 2)), want: "[～: 2, 😀: 1]")
}

@error("runtime", /null value cannot be used as a dictionary key/)
testcase insert_refuses_a_null_key {
    array.from(rows: [{out: display(v: dict.insert(dict: floors, key: debug.null(type: "string"), value: 2))}])
}

testcase remove_drops_a_key_from_a_copy {
    testing.assertEqualValues(got: display(v: dict.remove(dict: floors, key: "lab")), want: "[dock: 0]")
    testing.assertEqualValues(got: display(v: floors), want: "[dock: 0, lab: 2]")
}

testcase remove_ignores_an_absent_or_null_key {
    testing.assertEqualValues(got: display(v: dict.remove(dict: floors, key: "roof")), want: "[dock: 0, lab: 2]")
    testing.assertEqualValues(
        got: display(v: dict.remove(dict: floors, key: debug.null(type: "string"))),
        want: "[dock: 0, lab: 2]",
    )
}
