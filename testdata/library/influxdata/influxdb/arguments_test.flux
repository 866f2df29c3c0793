import "array"
import "experimental"
import "influxdata/influxdb"

rows = array.from(rows: [{_time: 2024-03-10T11:00:00Z, _measurement: "m", _field: "f", _value: 1}])

@error("runtime", /must specify bucket or bucketID/)
testcase from_needs_a_bucket {
    from() |> range(start: -1h)
}

@error("runtime", /must specify only one of bucket or bucketID/)
testcase from_refuses_a_bucket_named_twice {
    from(bucket: "a", bucketID: "0000000000000001") |> range(start: -1h)
}

@error("runtime", /missing required keyword argument "bucketID"/)
testcase to_needs_a_bucket {
    rows |> to()
}

@error("runtime", /must specify bucket or bucketID/)
testcase wide_to_needs_a_bucket {
    rows |> influxdb.wideTo()
}

@error("runtime", /must specify bucket or bucketID/)
testcase experimental_to_needs_a_bucket {
    rows |> experimental.to()
}

@error("runtime", /must specify only one of bucket or bucketID/)
testcase cardinality_needs_a_bucket {
    influxdb.cardinality(start: -1h)
}
