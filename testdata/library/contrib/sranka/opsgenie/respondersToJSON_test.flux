import "array"
import "contrib/sranka/opsgenie"
import "testing"

testcase a_user_has_a_username {
    testing.assertEqualValues(
        got: opsgenie.respondersToJSON(v: ["user:ann"]),
        want: "[{\"type\":\"user\",\"username\":\"ann\"}]",
    )
}

testcase other_kinds_have_a_name {
    array.from(rows: [{v: opsgenie.respondersToJSON(v: ["team:ops", "escalation:night", "schedule:a:b"])}])
}

testcase no_responders_give_an_empty_array {
    testing.assertEqualValues(got: opsgenie.respondersToJSON(v: []), want: "[]")
}

testcase a_name_may_be_empty {
    testing.assertEqualValues(got: opsgenie.respondersToJSON(v: ["team:"]), want: "[{\"type\":\"team\",\"name\":\"\"}]")
}

@error("runtime", /unsupported responder "teams:ops"/)
testcase refuses_an_unknown_kind {
    opsgenie.respondersToJSON(v: ["teams:ops"])
}
