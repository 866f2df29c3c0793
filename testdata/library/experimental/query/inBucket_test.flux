import "experimental/query"
import "fluxtest"
import "testing"

option now = () => 2024-03-10T12:00:00Z
option testing.tags = ["fluxtest"]

fluxtest.bucket(
    name: "hosts",
    lines: "
cpu,host=a user=1.5,idle=90 1710068400000000000
cpu,host=b user=2.5,idle=80 1710070200000000000
mem,host=a used=7i 1710070200000000000
",
)

testcase from_range_stops_now {
    query.fromRange(bucket: "hosts", start: -45m)
}

testcase from_range_takes_a_stop {
    query.fromRange(bucket: "hosts", start: -1h, stop: -45m)
}

testcase in_bucket_reads_a_measurement {
    query.inBucket(bucket: "hosts", measurement: "mem", start: -1h)
}

testcase in_bucket_narrows_by_fields_and_a_predicate {
    query.inBucket(bucket: "hosts", measurement: "cpu", start: -1h, stop: -10m, fields: ["user"], predicate: (r) => r.host == "b")
}
