import "array"
import "internal/debug"
import "regexp"
import "testing"

mail = (t) => regexp.replaceAllString(r: /(?P<user>\w+)@(\w+)/, v: "ann@lab", t: t)

testcase every_match_is_replaced {
    testing.assertEqualValues(got: regexp.replaceAllString(r: /\d+/, v: "a1b22c", t: "#"), want: "a#b#c")
}

testcase groups_are_numbered_from_one {
    testing.assertEqualValues(got: mail(t: "$2:$1"), want: "lab:ann")
    testing.assertEqualValues(got: mail(t: "<$0>"), want: "<ann@lab>")
}

testcase groups_can_be_named {
    testing.assertEqualValues(got: mail(t: "$user!"), want: "ann!")
}

testcase name_runs_as_far_as_it_can {
    testing.assertEqualValues(got: mail(t: "[$1x]"), want: "[]")
    testing.assertEqualValues(got: mail(t: "[$1_$2]"), want: "[lab]")
    testing.assertEqualValues(got: mail(t: "[$useré]"), want: "[]")
}

testcase braces_end_a_name {
    testing.assertEqualValues(got: mail(t: "\${1}x"), want: "annx")
    testing.assertEqualValues(got: mail(t: "\${user}_s"), want: "ann_s")
}

testcase unknown_group_is_empty {
    testing.assertEqualValues(got: mail(t: "[$3]"), want: "[]")
    testing.assertEqualValues(got: mail(t: "[$01]"), want: "[]")
    testing.assertEqualValues(got: mail(t: "[$constructor]"), want: "[]")
}

testcase two_dollar_signs_give_one {
    testing.assertEqualValues(got: mail(t: "$$1"), want: "$1")
}

testcase stray_dollar_sign_is_plain_text {
    testing.assertEqualValues(got: mail(t: "$&"), want: "$&")
    testing.assertEqualValues(got: mail(t: "$"), want: "$")
    testing.assertEqualValues(got: mail(t: "\${1"), want: "\${1")
}

testcase group_that_took_no_part_is_empty {
    testing.assertEqualValues(got: regexp.replaceAllString(r: /(a)|(b)/, v: "ab", t: "<$1|$2>"), want: "<a|><|b>")
}

testcase group_keeps_its_text_from_an_earlier_repeat {
    testing.assertEqualValues(got: regexp.replaceAllString(r: /(?:(a)|(b))+/, v: "ab", t: "<$1|$2>"), want: "<a|b>")
}

testcase empty_match_after_a_match_is_skipped {
    testing.assertEqualValues(got: regexp.replaceAllString(r: /a*/, v: "baaac😀", t: "x"), want: "xbxcx😀x")
}

@error("runtime", /cannot execute function containing argument r of type regexp value a, argument v of type string value <nil>, and argument t of type string value x/)
testcase null_text_is_refused {
    array.from(rows: [{out: regexp.replaceAllString(r: /a/, v: debug.null(type: "string"), t: "x")}])
}
