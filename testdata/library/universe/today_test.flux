import "testing"
import "timezone"

option now = () => 2023-03-31T22:47:13.5Z

testcase is_midnight_in_utc {
    testing.assertEqualValues(got: today(), want: 2023-03-31T00:00:00Z)
}

testcase is_already_tomorrow_in_the_east {
    option location = timezone.location(name: "Asia/Tokyo")

    testing.assertEqualValues(got: today(), want: 2023-03-31T15:00:00Z)
}

testcase follows_a_fixed_offset {
    option location = timezone.fixed(offset: -8h)

    testing.assertEqualValues(got: today(), want: 2023-03-31T08:00:00Z)
}

testcase location_leaves_now_alone {
    option location = timezone.location(name: "Asia/Tokyo")

    testing.assertEqualValues(got: now(), want: 2023-03-31T22:47:13.5Z)
}

testcase location_is_utc_by_default {
    testing.assertEqualValues(got: display(v: location), want: "{offset: 0ns, zone: UTC}")
}
