import "experimental/http"
import "fluxtest"
import "testing"

option testing.tags = ["fluxtest"]

url = "https://hooks.example/in"

testcase get_gives_status_headers_and_body {
    testing.assertEqualValues(
        got: display(v: http.get(url: url, headers: {accept: "text/csv"}, timeout: 5s)),
        want: "{body: 0x, headers: {}, statusCode: 200}",
    )
}

testcase get_gives_headers_as_a_record {
    fluxtest.respond(url: url, headers: {age: "3"})
    testing.assertEqualValues(got: http.get(url: url).headers.Age, want: "3")
}

@error("runtime", /header value "retries" must be a string/)
testcase get_refuses_a_header_that_is_no_string {
    http.get(url: url, headers: {retries: 3})
}
