import "array"
import "testing"

tanks = () => array.from(rows: [{tank: "a", v: 1}, {tank: "a", v: 2}, {tank: "b", v: 3}]) |> group(columns: ["tank"])

testcase equal_tables_pass {
    tanks() |> testing.assertEquals(name: "tanks", want: tanks())
}

testcase order_of_tables_does_not_count {
    got = array.from(rows: [{tank: "b", v: 3}, {tank: "a", v: 1}, {tank: "a", v: 2}]) |> group(columns: ["tank"])

    testing.assertEquals(name: "tanks", got: got, want: tanks())
}

@error("type", /name/)
testcase needs_a_name {
    tanks() |> testing.assertEquals(want: tanks())
}
