import "experimental/iox"
import "fluxtest"
import "testing"

option testing.tags = ["fluxtest"]

rows = [{_time: 2024-05-01T00:00:00Z, used: 1.5}]

testcase from_is_answered_by_its_measurement {
    fluxtest.reply(to: "cpu", rows: rows)
    iox.from(bucket: "hosts", measurement: "cpu")
}

testcase sql_is_answered_by_its_query {
    fluxtest.reply(to: /FROM cpu/, rows: rows)
    iox.sql(bucket: "hosts", query: "SELECT * FROM cpu")
}

@error("runtime", /not implemented outside cloud/)
testcase from_fails_with_no_reply {
    iox.from(bucket: "hosts", measurement: "cpu")
}

@error("runtime", /iox client has not been configured/)
testcase sql_fails_with_no_reply {
    iox.sql(bucket: "hosts", query: "SELECT 1")
}
