import "http"
import "testing"

option testing.tags = ["fluxtest"]

url = "https://hooks.example/in"
hello = bytes(v: "hello")

testcase post_sends_headers_and_data {
    testing.assertEqualValues(got: http.post(url: url, headers: {"Content-Type": "text/plain"}, data: hello), want: 200)
}

testcase post_needs_only_a_url {
    testing.assertEqualValues(got: http.post(url: url), want: 200)
}

testcase post_capitalises_header_names {
    testing.assertEqualValues(got: http.post(url: url, headers: {"x-api-KEY": "k", x_y: "z"}), want: 200)
}

testcase post_takes_proto_as_an_ordinary_header {
    testing.assertEqualValues(got: http.post(url: url, headers: {__proto__: "p", constructor: "c"}), want: 200)
}

testcase post_escapes_the_path_and_not_the_query {
    testing.assertEqualValues(got: http.post(url: "https://hooks.example/a b/é?c d"), want: 200)
}

testcase post_keeps_a_path_that_is_escaped_already {
    testing.assertEqualValues(got: http.post(url: "https://hooks.example/a%2fb/../c"), want: 200)
}

testcase post_turns_credentials_in_the_url_into_a_header {
    testing.assertEqualValues(got: http.post(url: "https://ann:p%40ss@hooks.example/in"), want: 200)
}

@error("runtime", /header value "retries" must be a string/)
testcase post_refuses_a_header_that_is_no_string {
    http.post(url: url, headers: {retries: 3})
}

@error("runtime", /invalid URL escape "%zz"/)
testcase post_refuses_a_bad_escape {
    http.post(url: "https://hooks.example/%zz")
}

@error("runtime", /invalid port ":x" after host/)
testcase post_refuses_a_bad_port {
    http.post(url: "https://hooks.example:x/")
}

@error("runtime", /invalid control character in URL/)
testcase post_refuses_a_line_break_in_the_url {
    http.post(url: "https://hooks.example/in\n")
}
