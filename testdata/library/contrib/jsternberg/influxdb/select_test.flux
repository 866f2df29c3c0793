import "contrib/jsternberg/influxdb"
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

testcase from_reads_a_range {
    influxdb.from(bucket: "hosts", start: -1h, stop: -45m)
}

testcase from_another_server {
    influxdb.from(bucket: "hosts", start: -45m, host: "https://influx.example", org: "ops", token: "t")
        |> count()
}

testcase select_gives_fields_as_columns_without_measurement_or_bounds {
    influxdb.select(from: "hosts", m: "cpu", start: -1h)
}

testcase select_narrows_by_fields_and_a_predicate {
    influxdb.select(from: "hosts", m: "cpu", start: -1h, stop: -10m, fields: ["user"], where: (r) => r.host == "b")
}

testcase select_from_another_server {
    influxdb.select(from: "hosts", m: "mem", start: -1h, host: "https://influx.example", org: "ops", token: "t")
}
