import "array"
import "experimental/geo"
import "testing"

show = (v) => array.from(rows: [{v: v}])
inside = {lat: 48.2, lon: 11.4}
outside = {lat: 48.2, lon: 13.0}
box = {minLat: 48.0, maxLat: 49.0, minLon: 11.0, maxLon: 12.0}
circle = {lat: 48.0, lon: 11.0, radius: 50.0}
triangle = {points: [{lat: 48.0, lon: 11.0}, {lat: 48.0, lon: 12.0}, {lat: 49.0, lon: 11.5}]}
crossing = {linestring: "10.0 48.2, 13.0 48.2"}
passing = {linestring: "13.0 47.0, 13.0 50.0"}

testcase box_holds_a_point {
    testing.assertEqualValues(got: geo.ST_Contains(region: box, geometry: inside), want: true)
}

testcase box_lacks_a_point {
    testing.assertEqualValues(got: geo.ST_Contains(region: box, geometry: outside), want: false)
}

testcase corners_of_a_box_may_be_swapped {
    testing.assertEqualValues(
        got: geo.ST_Contains(region: {box with minLat: 49.0, maxLat: 48.0}, geometry: inside),
        want: true,
    )
}

testcase circle_holds_a_point {
    testing.assertEqualValues(got: geo.ST_Contains(region: circle, geometry: inside), want: true)
}

testcase radius_is_in_the_given_units {
    testing.assertEqualValues(
        got: geo.ST_Contains(region: circle, geometry: inside, units: {distance: "m"}),
        want: false,
    )
}

testcase polygon_holds_a_point {
    testing.assertEqualValues(got: geo.ST_Contains(region: triangle, geometry: inside), want: true)
}

testcase polygon_may_wind_clockwise {
    testing.assertEqualValues(
        got: geo.ST_Contains(region: {points: [triangle.points[2], triangle.points[1], triangle.points[0]]}, geometry: outside),
        want: false,
    )
}

testcase line_is_held_if_each_vertex_is {
    testing.assertEqualValues(
        got: geo.ST_Contains(region: box, geometry: {linestring: "11.1 48.1, 11.9 48.9"}),
        want: true,
    )
}

testcase crossing_line_is_not_held {
    testing.assertEqualValues(got: geo.stContains(region: box, geometry: crossing, units: geo.units), want: false)
}

testcase distance_between_points {
    show(v: geo.ST_Distance(region: inside, geometry: outside))
}

testcase distance_in_miles {
    show(v: geo.ST_Distance(region: inside, geometry: outside, units: {distance: "mile"}))
}

testcase distance_follows_the_units_option {
    option geo.units = {distance: "m"}

    show(v: geo.ST_Distance(region: inside, geometry: outside))
}

testcase distance_inside_a_region_is_zero {
    testing.assertEqualValues(got: geo.ST_Distance(region: triangle, geometry: inside), want: 0.0)
}

testcase distance_from_the_side_of_a_box {
    show(v: geo.ST_Distance(region: box, geometry: outside))
}

testcase distance_from_the_top_of_a_box {
    show(v: geo.ST_Distance(region: box, geometry: {lat: 50.0, lon: 11.5}))
}

testcase distance_from_the_rim_of_a_circle {
    show(v: geo.stDistance(region: circle, geometry: outside, units: {distance: "km"}))
}

testcase distance_from_a_polygon {
    show(v: geo.ST_Distance(region: triangle, geometry: outside))
}

testcase distance_from_a_point_to_a_line {
    show(v: geo.ST_Distance(region: inside, geometry: passing))
}

testcase distance_from_a_box_to_a_line {
    show(v: geo.ST_Distance(region: box, geometry: passing))
}

testcase distance_from_a_line_as_region_is_zero {
    testing.assertEqualValues(got: geo.ST_Distance(region: passing, geometry: inside), want: 0.0)
}

testcase within_a_distance {
    testing.assertEqualValues(got: geo.ST_DWithin(region: box, geometry: outside, distance: 80.0), want: true)
}

testcase not_within_a_distance_in_metres {
    testing.assertEqualValues(
        got: geo.ST_DWithin(region: box, geometry: outside, distance: 80.0, units: {distance: "m"}),
        want: false,
    )
}

testcase crossing_line_intersects {
    testing.assertEqualValues(got: geo.ST_Intersects(region: triangle, geometry: crossing), want: true)
}

testcase passing_line_does_not_intersect {
    testing.assertEqualValues(
        got: geo.ST_Intersects(region: circle, geometry: passing, units: {distance: "mile"}),
        want: false,
    )
}

testcase length_of_a_line {
    show(v: geo.ST_Length(geometry: {linestring: "0 0, 1 0, 1 1"}))
}

testcase length_in_metres {
    show(v: geo.ST_Length(geometry: passing, units: {distance: "m"}))
}

testcase length_of_a_point_is_zero {
    testing.assertEqualValues(got: geo.stLength(geometry: inside, units: geo.units), want: 0.0)
}

@error("runtime", /unsupported distance unit 'ft'/)
testcase unknown_unit_is_refused {
    geo.ST_Length(geometry: passing, units: {distance: "ft"})
}

@error("runtime", /unsupported region type: geo.point/)
testcase point_holds_nothing {
    geo.ST_Contains(region: inside, geometry: inside)
}

@error("runtime", /unsupported geometry type: geo.box/)
testcase box_has_no_length {
    geo.ST_Length(geometry: box)
}

@error("runtime", /unsupported geometry specified for 'geometry'/)
testcase extra_field_makes_no_geometry {
    geo.ST_Length(geometry: {inside with name: "x"})
}

@error("runtime", /at least 3 points/)
testcase polygon_needs_three_points {
    geo.ST_Contains(region: {points: [inside, outside]}, geometry: inside)
}

@error("runtime", /invalid linestring/)
testcase line_needs_numbers {
    geo.ST_Length(geometry: {linestring: "east north"})
}
