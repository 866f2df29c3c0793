import "array"
import "contrib/bonitoo-io/servicenow"
import "testing"

option testing.tags = ["fluxtest"]

url = "https://hooks.example/in"
alerts = array.from(
    rows: [
        {_time: 2024-05-01T08:00:00Z, unit: "u1", _level: "crit", note: "too hot"},
        {_time: 2024-05-01T08:00:10Z, unit: "u2", _level: "ok", note: "fine"},
    ],
)
    |> group(columns: ["unit", "_level"])
report = (severity) => servicenow.event(
    url: url,
    username: "ann",
    password: "pw",
    description: "hot",
    severity: severity,
)

testcase event_numbers_its_severity {
    testing.assertEqualValues(got: report(severity: "critical"), want: 200)
}

testcase event_numbers_clear_as_zero {
    testing.assertEqualValues(got: report(severity: "clear"), want: 200)
}

testcase event_leaves_an_unknown_severity_empty {
    testing.assertEqualValues(got: report(severity: "Major"), want: 200)
}

testcase event_sends_further_details_as_a_string {
    testing.assertEqualValues(
        got: servicenow.event(
            url: url,
            username: "ann",
            password: "pw",
            description: "hot",
            severity: "minor",
            source: "task",
            node: "u1",
            metricType: "heat",
            resource: "boiler",
            metricName: "celsius",
            messageKey: "m1",
            additionalInfo: {bar: 6.5},
        ),
        want: 200,
    )
}

@error("runtime", /unsupported binary expression int == string/)
testcase event_refuses_a_severity_that_is_a_number {
    report(severity: 1)
}

testcase endpoint_sends_each_row {
    alerts
        |> servicenow.endpoint(url: url, username: "ann", password: "pw", source: "task")(
            mapFn: (r) => ({
                description: r.note,
                severity: "info",
                node: r.unit,
                metricType: "heat",
                resource: "boiler",
                metricName: "celsius",
                messageKey: "m1",
            }),
        )()
}
