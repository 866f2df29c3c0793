import "array"
import "pagerduty"

alerts = array.from(
    rows: [
        {_time: 2024-05-01T08:00:00Z, unit: "u1", _level: "crit", note: "too hot"},
        {_time: 2024-05-01T08:00:10Z, unit: "u2", _level: "ok", note: "fine"},
    ],
)
    |> group(columns: ["unit", "_level"])

testcase hashes_the_key_without_the_level {
    alerts |> pagerduty.dedupKey()
}

testcase excludes_the_named_columns_instead {
    alerts |> pagerduty.dedupKey(exclude: ["unit"])
}

testcase hashes_nothing_for_an_empty_key {
    alerts |> group() |> pagerduty.dedupKey()
}

testcase hashes_keys_of_every_type {
    array.from(rows: [{z: 7, u: uint(v: 1), a: 1.5, on: true, at: 2024-05-01T00:00:05.12Z}])
        |> group(columns: ["z", "u", "a", "on", "at"])
        |> pagerduty.dedupKey(exclude: [])
}

@error("runtime", /already has column with label _pagerdutyDedupKey/)
testcase refuses_to_run_twice {
    alerts |> pagerduty.dedupKey() |> pagerduty.dedupKey()
}
