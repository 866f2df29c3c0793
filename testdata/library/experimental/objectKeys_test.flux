import "experimental"
import "testing"

testcase keeps_the_written_order {
    testing.assertEqualValues(got: display(v: experimental.objectKeys(o: {z: 1, a: "x"})), want: "[z, a]")
}

testcase empty_record {
    testing.assertEqualValues(got: length(arr: experimental.objectKeys(o: {})), want: 0)
}

@error("type", /Record|record/)
testcase refuses_an_array {
    experimental.objectKeys(o: [1])
}
