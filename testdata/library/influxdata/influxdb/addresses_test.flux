// The embedded store stands in for every server and organisation.
import "array"
import "experimental"
import "fluxtest"
import "influxdata/influxdb"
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
fluxtest.bucket(name: "0123456789abcdef")

rows = array.from(rows: [{_time: 2024-03-10T11:00:00Z, _measurement: "m", _field: "f", _value: 1}])
wide = rows |> group(columns: ["_measurement"]) |> drop(columns: ["_field"]) |> rename(columns: {_value: "f"})
host = "https://influx.example"

testcase buckets_lists_by_name_with_the_system_buckets {
    buckets()
}

testcase buckets_of_another_server {
    buckets(host: host, org: "ops", token: "t") |> keep(columns: ["name"])
}

@error("runtime", /cannot list from a separate organization/)
testcase buckets_refuses_an_organisation_without_a_host {
    buckets(orgID: "0000000000000001")
}

testcase from_another_server {
    from(bucket: "hosts", host: host, org: "ops", token: "t") |> range(start: -1h) |> count()
}

testcase from_finds_a_bucket_by_its_id {
    id = (buckets() |> filter(fn: (r) => r.name == "hosts") |> findRecord(fn: (key) => true, idx: 0)).id
    from(bucketID: id, host: host, orgID: "0000000000000001") |> range(start: -1h) |> count()
}

@error("runtime", /invalid bucket id/)
testcase from_refuses_a_malformed_id {
    from(bucketID: "42") |> range(start: -1h)
}

@error("runtime", /must specify only one of org or orgID/)
testcase from_refuses_an_organisation_named_twice {
    from(bucket: "hosts", org: "ops", orgID: "0000000000000001") |> range(start: -1h)
}

testcase to_another_server {
    rows |> to(bucket: "hosts", host: host, org: "ops", token: "t")
}

testcase to_finds_a_bucket_that_is_named_by_an_id {
    rows |> to(bucketID: "0123456789abcdef", orgID: "0000000000000001")
}

@error("runtime", /missing required keyword argument "token"/)
testcase to_needs_a_token_with_a_host {
    rows |> to(bucket: "hosts", host: host)
}

@error("runtime", /cannot provide both `bucket` and `bucketID`/)
testcase to_refuses_a_bucket_named_twice {
    rows |> to(bucket: "hosts", bucketID: "0123456789abcdef")
}

testcase wide_to_another_server {
    wide |> influxdb.wideTo(bucket: "hosts", host: host, org: "ops", token: "t")
}

testcase wide_to_by_ids {
    wide |> influxdb.wideTo(bucketID: "0123456789abcdef", orgID: "0000000000000001")
}

testcase experimental_to_another_server {
    wide |> experimental.to(bucket: "hosts", host: host, org: "ops", token: "t")
}

testcase experimental_to_by_ids {
    wide |> experimental.to(bucketID: "0123456789abcdef", orgID: "0000000000000001")
}

testcase cardinality_on_another_server {
    influxdb.cardinality(bucket: "hosts", host: host, org: "ops", token: "t", start: -1h)
}

testcase cardinality_by_ids {
    influxdb.cardinality(bucketID: "0123456789abcdef", host: host, orgID: "0000000000000001", start: -1h)
}
