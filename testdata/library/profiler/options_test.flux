import "profiler"
import "strings"
import "testing"

testcase no_profiler_is_enabled_at_first {
    testing.assertEqualValues(got: strings.joinStr(arr: profiler.enabledProfilers, v: ","), want: "")
}
