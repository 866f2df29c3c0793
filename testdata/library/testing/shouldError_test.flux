import "array"
import "testing"

testcase matches_the_message_of_die {
    testing.shouldError(fn: () => die(msg: "pump is dry"), want: /is dry$/)
}

testcase matches_an_operators_error {
    testing.shouldError(fn: () => 1 / 0, want: /cannot divide by zero/)
}

testcase matches_a_librarys_error {
    testing.shouldError(fn: () => int(v: "x"), want: /cannot convert string "x" to int/)
}

testcase message_names_the_calls {
    testing.shouldError(fn: () => die(msg: "dry"), want: /^error calling function "die" @\d+:\d+-\d+:\d+: dry$/)
}

testcase matches_the_error_of_a_stream_that_is_read {
    testing.shouldError(fn: () => array.from(rows: [{v: 0}]) |> map(fn: (r) => ({v: 1 / r.v})) |> tableFind(fn: (key) => true), want: /cannot divide by zero/)
}
