import "csv"
import "testing"

option testing.tags = ["fluxtest"]

testcase path_starts_at_the_test_file {
    csv.from(file: "data/tanks.csv")
}

testcase file_may_be_raw {
    csv.from(file: "data/tanks.csv", mode: "raw") |> count(column: "#datatype")
}

@error("runtime", /no such file or directory/)
testcase missing_file_is_an_error {
    csv.from(file: "data/absent.csv")
}
