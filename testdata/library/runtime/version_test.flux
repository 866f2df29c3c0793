import "runtime"
import "testing"
import "types"

testcase version_is_a_string {
    testing.assertEqualValues(got: types.isType(v: runtime.version(), type: "string"), want: true)
}
