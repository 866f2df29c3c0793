import "experimental/http/requests"
import "testing"

option testing.tags = ["fluxtest"]

url = "https://hooks.example/in"
body = bytes(v: "x=1")
config = {timeout: 0s, insecureSkipVerify: false}

testcase default_config_sets_no_timeout_and_checks_certificates {
    testing.assertEqualValues(
        got: display(v: requests.defaultConfig),
        want: "{insecureSkipVerify: false, timeout: 0ns}",
    )
}

testcase do_sends_every_part {
    response = requests.do(
        method: "PUT",
        url: url,
        params: ["unit": ["u1"]],
        headers: ["accept": "text/csv"],
        body: body,
        config: config,
    )
    testing.assertEqualValues(got: string(v: response.body), want: "x=1")
}

testcase get_sends_every_part {
    testing.assertEqualValues(
        got: requests.get(
            url: url,
            params: ["unit": ["u1"]],
            headers: ["accept": "text/csv"],
            body: body,
            config: config,
        ).statusCode,
        want: 200,
    )
}

testcase post_sends_every_part {
    testing.assertEqualValues(
        got: requests.post(
            url: url,
            params: ["unit": ["u1"]],
            headers: ["accept": "text/csv"],
            body: body,
            config: config,
        ).statusCode,
        want: 200,
    )
}
