import "internal/influxql"
import "testing"

testcase epoch_is_1970 {
    testing.assertEqualValues(got: influxql.epoch, want: 1970-01-01T00:00:00Z)
}

testcase min_time_is_just_above_the_least_integer {
    testing.assertEqualValues(got: int(v: influxql.minTime), want: -9223372036854775806)
}

testcase max_time_is_just_below_the_greatest_integer {
    testing.assertEqualValues(got: int(v: influxql.maxTime), want: 9223372036854775806)
}
