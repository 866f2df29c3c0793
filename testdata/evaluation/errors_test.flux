// Errors that a script catches.
import "array"
import "experimental"

testcase catch_success {
    got = experimental.catch(fn: () => 6 * 7)
    array.from(rows: [{value: got.value, shown: display(v: got)}])
}

testcase catch_die {
    got = experimental.catch(fn: () => die(msg: "bad input"))
    array.from(rows: [{code: got.code, hasCause: got.msg =~ /bad input$/, hasValue: exists got.value}])
}

testcase catch_error_codes {
    try = (fn) => {
        got = experimental.catch(fn)

        return {code: got.code, msg: got.msg}
    }
    array.from(rows: [try(fn: () => 1 / 0), try(fn: () => [1][3]), try(fn: () => 1 == "1")])
}

testcase catch_error_inside_stream {
    got = experimental.catch(fn: () => array.from(rows: [{z: 0}]) |> map(fn: (r) => ({q: 1 / r.z})) |> findColumn(fn: (key) => true, column: "q"))
    array.from(rows: [{code: got.code, failed: got.msg =~ /divide by zero/}])
}
