// Integer and floating-point literals.
//
// Specification: Integer literals
// Specification: Floating-point literals
import "array"
import "testing"
import "types"

testcase int_literal_extremes {
    array.from(rows: [{a: 0, b: 9223372036854775807, c: -9223372036854775807 - 1, d: -0}])
}

testcase zero_is_an_integer {
    testing.assertEqualValues(got: 0, want: 0)
}

testcase float_with_both_parts {
    testing.assertEqualValues(got: 72.40, want: 72.4)
}

testcase float_without_a_fraction {
    testing.assertEqualValues(got: 3., want: 3.0)
}

testcase float_without_a_whole_part {
    testing.assertEqualValues(got: .25, want: 0.25)
}

testcase float_with_leading_zeros {
    testing.assertEqualValues(got: 072.5, want: 72.5)
}

testcase float_zero {
    testing.assertEqualValues(got: 0., want: 0.0)
}

testcase float_is_rounded_to_nearest {
    testing.assertEqualValues(got: string(v: 0.1000000000000000055511151231257827), want: "0.1")
}

testcase float_with_many_whole_digits {
    got = string(v: 123456789012345678901234567890.0)
    testing.assertEqualValues(got: got, want: "123456789012345680000000000000")
}

testcase float_literal_has_float_type {
    testing.assertEqualValues(got: types.isType(v: 1., type: "float"), want: true)
}

testcase minus_is_an_operator_not_a_sign {
    testing.assertEqualValues(got: 5 -2, want: 3)
}

testcase double_negation {
    testing.assertEqualValues(got: - -3, want: 3)
}
