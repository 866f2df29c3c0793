import "fluxtest"
import "influxdata/influxdb/secrets"
import "testing"

option now = () => 2024-03-10T12:00:00Z
option testing.tags = ["fluxtest"]

fluxtest.secret(key: "API_KEY", value: "s3 cr/t&\"x")
fluxtest.bucket(name: "out")

testcase assertions_see_the_value {
    testing.assertEqualValues(got: secrets.get(key: "API_KEY"), want: "s3 cr/t&\"x")
}

testcase later_value_replaces_the_earlier {
    fluxtest.secret(key: "API_KEY", value: "another")
    testing.assertEqualValues(got: secrets.get(key: "API_KEY"), want: "another")
}

testcase golden_shows_the_key_in_requests_points_and_results {
    fluxtest.respond(url: /api\.example/)
    fluxtest.run(file: "scripts/leaky.flux")
    fluxtest.result()
}

@error("runtime", /s3 cr/)
testcase expected_error_sees_the_value {
    die(msg: secrets.get(key: "API_KEY"))
}
