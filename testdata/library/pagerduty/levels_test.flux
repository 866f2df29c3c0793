import "array"
import "pagerduty"
import "testing"

levels = array.from(
    rows: [{v: "ok"}, {v: "OK"}, {v: "info"}, {v: "Warn"}, {v: "warning"}, {v: "CRIT"}, {v: "critical"}],
)

testcase severity_ignores_case_and_falls_back_to_error {
    levels |> map(fn: (r) => ({r with severity: pagerduty.severityFromLevel(level: r.v)}))
}

testcase only_the_level_ok_resolves {
    levels |> map(fn: (r) => ({r with action: pagerduty.actionFromLevel(level: r.v)}))
}

testcase only_the_severity_ok_resolves {
    levels |> map(fn: (r) => ({r with action: pagerduty.actionFromSeverity(severity: r.v)}))
}

testcase the_severity_of_ok_never_resolves {
    testing.assertEqualValues(
        got: pagerduty.actionFromSeverity(severity: pagerduty.severityFromLevel(level: "ok")),
        want: "trigger",
    )
}
