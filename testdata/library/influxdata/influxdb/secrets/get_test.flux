import "influxdata/influxdb/secrets"
import "testing"

testcase gives_a_secret_by_its_key {
    testing.assertEqualValues(got: secrets.get(key: "token"), want: "mysecrettoken")
}

@error("runtime", /secret key "nothing" not found/)
testcase refuses_an_unknown_key {
    testing.assertEqualValues(got: secrets.get(key: "nothing"), want: "")
}
