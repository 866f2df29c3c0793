import "internal/debug"
import "testing"

testcase string_has_no_quotes {
    testing.assertEqualValues(got: display(v: "a b"), want: "a b")
}

testcase array {
    testing.assertEqualValues(got: display(v: [1.5, 2.0]), want: "[1.5, 2]")
}

testcase record_is_in_order_of_label {
    testing.assertEqualValues(got: display(v: {b: 1, a: "x"}), want: "{a: x, b: 1}")
}

testcase long_array_takes_a_line_each {
    testing.assertEqualValues(got: display(v: [1, 2, 3, 4]), want: "[\n    1,\n    2,\n    3,\n    4\n]")
}

testcase dictionary {
    testing.assertEqualValues(got: display(v: ["b": 2, "a": 1]), want: "[a: 1, b: 2]")
}

testcase regex {
    testing.assertEqualValues(got: display(v: /a+/), want: "a+")
}

testcase null {
    testing.assertEqualValues(got: display(v: debug.null(type: "int")), want: "<null>")
}

testcase function_shows_its_type {
    testing.assertEqualValues(got: display(v: (n) => n + 1), want: "(n: int) => int")
}
