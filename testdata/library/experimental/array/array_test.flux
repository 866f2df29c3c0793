import "experimental/array"
import "internal/debug"
import "strings"
import "testing"

testcase from_makes_a_table {
    array.from(rows: [{n: 1, name: "a"}, {n: 2, name: "b"}])
}

testcase concat_appends {
    testing.assertEqualValues(got: display(v: array.concat(arr: [1, 2], v: [3])), want: "[1, 2, 3]")
}

testcase map_changes_each_element {
    testing.assertEqualValues(got: display(v: array.map(arr: [1, 2], fn: (x) => x * x)), want: "[1, 4]")
}

testcase filter_keeps_what_passes {
    testing.assertEqualValues(got: display(v: array.filter(arr: [1, 2, 4], fn: (x) => x % 2 == 0)), want: "[2, 4]")
}

testcase to_bool_takes_numbers_and_words {
    testing.assertEqualValues(got: display(v: [1, 0] |> array.toBool()), want: "[true, false]")
    testing.assertEqualValues(got: display(v: array.toBool(arr: ["true", "false"])), want: "[true, false]")
}

@error("runtime", /cannot convert int 2 to bool, must be 0 or 1/)
testcase to_bool_refuses_two {
    array.from(rows: [{out: display(v: [1, 2] |> array.toBool())}])
}

testcase to_duration_takes_nanoseconds_and_strings {
    testing.assertEqualValues(got: display(v: [1500000000] |> array.toDuration()), want: "[1s500ms]")
    testing.assertEqualValues(got: display(v: ["14mo", "8d"] |> array.toDuration()), want: "[1y2mo, 1w1d]")
}

testcase to_float_takes_strings_and_booleans {
    testing.assertEqualValues(got: display(v: ["2.5", "-1e2"] |> array.toFloat()), want: "[2.5, -100]")
    testing.assertEqualValues(got: display(v: [true] |> array.toFloat()), want: "[1]")
}

testcase to_int_drops_fractions {
    testing.assertEqualValues(got: display(v: [1.9, -1.9] |> array.toInt()), want: "[1, -1]")
}

testcase to_int_gives_nanoseconds {
    testing.assertEqualValues(got: display(v: [1970-01-01T00:00:01Z] |> array.toInt()), want: "[1000000000]")
    testing.assertEqualValues(got: display(v: [1ms] |> array.toInt()), want: "[1000000]")
}

@error("runtime", /cannot convert string "x" to int due to invalid syntax/)
testcase to_int_refuses_a_word {
    array.from(rows: [{out: display(v: ["1", "x"] |> array.toInt())}])
}

testcase to_string_gives_strings {
    testing.assertEqualValues(got: strings.joinStr(arr: [1.0, 0.25] |> array.toString(), v: "|"), want: "1|0.25")
}

testcase to_time_takes_nanoseconds_and_strings {
    testing.assertEqualValues(got: display(v: [1] |> array.toTime()), want: "[1970-01-01T00:00:00.000000001Z]")
    testing.assertEqualValues(
        got: display(v: ["2024-05-01T02:00:00+02:00"] |> array.toTime()),
        want: "[2024-05-01T00:00:00.000000000Z]",
    )
}

testcase to_uint_wraps_negative_numbers {
    testing.assertEqualValues(got: display(v: [3, -1] |> array.toUInt()), want: "[3, 18446744073709551615]")
}

testcase conversion_passes_null_through {
    testing.assertEqualValues(got: display(v: [debug.null(type: "int")] |> array.toString()), want: "[<null>]")
}
