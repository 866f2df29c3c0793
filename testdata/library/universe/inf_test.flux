import "testing"

testcase is_the_longest_duration {
    testing.assertEqualValues(got: int(v: inf), want: 9223372036854775807)
}

testcase is_spelled_in_weeks {
    testing.assertEqualValues(got: string(v: inf), want: "15250w1d23h47m16s854ms775us807ns")
}
