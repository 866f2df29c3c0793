import "http/requests"

testcase peek_shows_a_response_as_one_row {
    requests.peek(response: {statusCode: 404, body: bytes(v: "gone"), headers: ["B": "2", "A": "1"], duration: 15ms})
}

testcase peek_converts_parts_of_other_types {
    requests.peek(response: {statusCode: "ok", body: 1.5, headers: {a: 1}, duration: "3"})
}

@error("runtime", /cannot convert \[int\] to string/)
testcase peek_refuses_a_body_that_has_no_text {
    requests.peek(response: {statusCode: 200, body: [1], headers: {}, duration: 0})
}
