import "internal/testing"

testcase assert_matches_searches_the_string {
    testing.assertMatches(got: "pump 7 is dry", want: /\d is/)
}

@error("type", /string/)
testcase assert_matches_needs_a_string {
    testing.assertMatches(got: 7, want: /7/)
}

testcase die_has_the_code_of_invalid_input {
    testing.shouldErrorWithCode(fn: () => die(msg: "dry"), want: /dry/, code: uint(v: 3))
}

testcase division_by_zero_has_the_code_of_a_failed_precondition {
    testing.shouldErrorWithCode(fn: () => 1 / 0, want: /divide/, code: uint(v: 9))
}
