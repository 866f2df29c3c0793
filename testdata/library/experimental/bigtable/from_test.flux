import "experimental/bigtable"
import "fluxtest"
import "testing"

option testing.tags = ["fluxtest"]

read = () => bigtable.from(token: "t0k", project: "plant", instance: "main", table: "units")

testcase from_is_answered_by_its_table {
    fluxtest.reply(to: "units", rows: [{rowKey: "u1", family: "heat"}])
    read()
}

@error("runtime", /fluxtest cannot read from Bigtable/)
testcase from_fails_with_no_reply {
    read()
}
