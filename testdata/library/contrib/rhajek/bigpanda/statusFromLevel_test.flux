import "array"
import "contrib/rhajek/bigpanda"
import "testing"

testcase status_ignores_case {
    array.from(rows: [{v: "crit"}, {v: "WARN"}, {v: "info"}, {v: "Ok"}])
        |> map(fn: (r) => ({r with status: bigpanda.statusFromLevel(level: r.v)}))
}

testcase an_unknown_level_is_critical {
    testing.assertEqualValues(got: bigpanda.statusFromLevel(level: "warning"), want: "critical")
}
