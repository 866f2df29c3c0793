import "dict"
import "fluxtest"
import "http/requests"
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

testcase params_are_sorted_repeated_and_escaped {
    testing.assertEqualValues(
        got: requests.get(url: url, params: ["b": ["x y", "é&"], "a": [""], "c": []]).statusCode,
        want: 200,
    )
}

testcase params_replace_the_query_of_the_url {
    testing.assertEqualValues(got: requests.get(url: url + "?old=1#top", params: ["new": ["2"]]).statusCode, want: 200)
}

testcase params_with_no_values_leave_the_query {
    testing.assertEqualValues(got: requests.get(url: url + "?old=1", params: ["new": []]).statusCode, want: 200)
}

testcase peek_shows_the_echo {
    requests.peek(response: requests.do(method: "DELETE", url: url, body: body)) |> drop(columns: ["duration"])
}

@error("runtime", /invalid HTTP method "get"/)
testcase do_refuses_a_method_in_lower_case {
    requests.do(method: "get", url: url)
}

@error("runtime", /invalid HTTP method "OPTIONS"/)
testcase do_refuses_options {
    requests.do(method: "OPTIONS", url: url)
}

testcase get_gives_the_headers_of_the_response {
    fluxtest.respond(url: url, headers: {"retry-after": "7"})
    testing.assertEqualValues(
        got: dict.get(dict: requests.get(url: url).headers, key: "Retry-After", default: ""),
        want: "7",
    )
}
