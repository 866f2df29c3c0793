import "system"
import "testing"

testcase ignores_the_now_option {
    option now = () => 1999-01-01T00:00:00Z

    testing.assertEqualValues(got: system.time() > 2020-01-01T00:00:00Z, want: true)
}
