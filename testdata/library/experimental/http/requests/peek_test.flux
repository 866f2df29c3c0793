import "experimental/http/requests"

testcase peek_shows_a_response_as_one_row {
    requests.peek(response: {statusCode: 204, body: bytes(v: ""), headers: ["Age": "3"], duration: 1s})
}
