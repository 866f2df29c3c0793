import "slack"
import "testing"

testcase accepts_a_named_colour {
    testing.assertEqualValues(got: slack.validateColorString(color: "danger"), want: "danger")
}

testcase accepts_six_hex_digits {
    testing.assertEqualValues(got: slack.validateColorString(color: "#FF8800"), want: "#FF8800")
}

testcase accepts_any_number_that_fits {
    testing.assertEqualValues(got: slack.validateColorString(color: "#0000001"), want: "#0000001")
}

@error("runtime", /could not parse color string/)
testcase refuses_another_name {
    slack.validateColorString(color: "red")
}

@error("runtime", /could not parse color string/)
testcase refuses_a_name_in_capitals {
    slack.validateColorString(color: "Good")
}

@error("runtime", /could not parse color string/)
testcase refuses_a_number_past_white {
    slack.validateColorString(color: "#1000000")
}

@error("runtime", /invalid syntax/)
testcase refuses_other_digits {
    slack.validateColorString(color: "#ggg")
}
