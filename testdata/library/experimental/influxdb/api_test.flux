import "experimental/influxdb"
import "testing"

option testing.tags = ["fluxtest"]

host = "https://influx.example"

testcase api_sends_every_part {
    response = influxdb.api(
        method: "post",
        path: "/api/v2/buckets",
        host: host,
        token: "t0k",
        headers: ["accept": "application/json"],
        query: ["org": "a b"],
        timeout: 5s,
        body: bytes(v: "{}"),
    )
    testing.assertEqualValues(got: string(v: response.body), want: "{}")
}

testcase api_puts_the_token_before_a_header {
    testing.assertEqualValues(
        got: influxdb.api(
            method: "GET",
            path: "/health",
            host: host,
            token: "t0k",
            headers: ["Authorization": "other"],
        ).statusCode,
        want: 200,
    )
}

@error("runtime", /"host" is required when executing outside InfluxDB/)
testcase api_needs_a_host {
    influxdb.api(method: "GET", path: "/health", token: "t0k")
}

@error("runtime", /"token" is required when executing outside InfluxDB/)
testcase api_needs_a_token {
    influxdb.api(method: "GET", path: "/health", host: host)
}
