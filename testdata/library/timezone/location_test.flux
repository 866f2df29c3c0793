import "date"
import "testing"
import "timezone"

noonIn = (name) => date.hour(t: 2023-07-01T12:00:00Z, location: timezone.location(name))

testcase utc_has_no_offset {
    testing.assertEqualValues(got: display(v: timezone.utc), want: "{offset: 0ns, zone: UTC}")
}

testcase fixed_is_utc_with_an_offset {
    testing.assertEqualValues(got: display(v: timezone.fixed(offset: -5h30m)), want: "{offset: -5h30m, zone: UTC}")
}

testcase location_keeps_the_name {
    testing.assertEqualValues(
        got: display(v: timezone.location(name: "US/Eastern")),
        want: "{offset: 0ns, zone: US/Eastern}",
    )
}

testcase link_is_the_zone_it_points_to {
    testing.assertEqualValues(got: noonIn(name: "US/Eastern"), want: 8)
}

testcase southern_winter_is_in_july {
    testing.assertEqualValues(got: noonIn(name: "Australia/Sydney"), want: 22)
}

testcase etc_zones_have_the_opposite_sign {
    testing.assertEqualValues(got: noonIn(name: "Etc/GMT+5"), want: 7)
}

testcase est_has_no_summer_time {
    testing.assertEqualValues(got: noonIn(name: "EST"), want: 7)
}

testcase empty_name_is_utc {
    testing.assertEqualValues(got: noonIn(name: ""), want: 12)
}

@error("runtime", /unknown time zone Atlantis/)
testcase unknown_name_is_refused {
    timezone.location(name: "Atlantis")
}

@error("runtime", /unknown time zone europe.berlin/)
testcase case_matters {
    timezone.location(name: "europe/berlin")
}

@error("runtime", /unknown time zone US.eastern/)
testcase case_matters_in_a_link {
    timezone.location(name: "US/eastern")
}

@error("runtime", /unknown time zone PST/)
testcase abbreviation_is_no_name {
    timezone.location(name: "PST")
}

@error("runtime", /unknown time zone/)
testcase offset_is_no_name {
    timezone.location(name: "+02:00")
}

@error("runtime", /unknown time zone Local/)
testcase local_is_no_name {
    timezone.location(name: "Local")
}
