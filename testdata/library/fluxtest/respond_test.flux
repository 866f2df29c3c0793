import "array"
import "fluxtest"
import "http"
import "http/requests"
import "testing"

option testing.tags = ["fluxtest"]

url = "https://hooks.example/in"

testcase respond_sets_status_headers_and_body {
    fluxtest.respond(url: url, status: 404, headers: ["age": "3"], body: "gone")
    requests.peek(response: requests.get(url: url))
}

testcase respond_replaces_the_echo_by_an_empty_body {
    fluxtest.respond(url: url)
    testing.assertEqualValues(got: string(v: requests.post(url: url, body: bytes(v: "hello")).body), want: "")
}

testcase a_string_matches_whatever_the_query {
    fluxtest.respond(url: url, status: 201)
    testing.assertEqualValues(got: http.post(url: url + "?unit=u1"), want: 201)
}

testcase a_string_does_not_match_a_longer_path {
    fluxtest.respond(url: url, status: 201)
    testing.assertEqualValues(got: http.post(url: url + "/more"), want: 200)
}

testcase a_regex_matches_anywhere {
    fluxtest.respond(url: /example/, status: 201)
    testing.assertEqualValues(got: http.post(url: url), want: 201)
}

testcase a_method_narrows_the_match {
    fluxtest.respond(url: url, method: "post", status: 201)
    fluxtest.respond(url: url, method: "GET", status: 404)
    testing.assertEqualValues(got: http.post(url: url), want: 201)
}

testcase the_latest_rule_wins {
    fluxtest.respond(url: url, status: 201)
    fluxtest.respond(url: /hooks/, status: 503)
    testing.assertEqualValues(got: http.post(url: url), want: 503)
}

testcase an_endpoint_shows_a_failed_delivery {
    fluxtest.respond(url: /u2/, status: 500)
    send = http.endpoint(url: url + "/u2")(mapFn: (r) => ({headers: {}, data: bytes(v: r.unit)}))
    array.from(rows: [{unit: "u2"}]) |> send()
}

@error("runtime", /unsupported protocol scheme ""/)
testcase an_answered_request_must_be_one_that_could_be_sent {
    fluxtest.respond(url: /hooks/)
    http.post(url: "hooks.example/in")
}

@error("runtime", /url must be a string or a regular expression, not int/)
testcase respond_refuses_a_url_of_another_type {
    fluxtest.respond(url: 1)
}

@error("runtime", /body must be a string or bytes/)
testcase respond_refuses_a_record_as_body {
    fluxtest.respond(url: url, body: {ok: true})
}

@error("runtime", /status must be from 100 to 999/)
testcase respond_refuses_an_impossible_status {
    fluxtest.respond(url: url, status: 42)
}
