import "array"
import "experimental/geo"

// The first stop is in the circle, the second just outside it, and the third far away.
circle = {lat: 48.0, lon: 11.0, radius: 20.0}
stops =
    array.from(
        rows: [
            {_time: 2024-05-01T12:00:00Z, id: "van", lat: 48.05, lon: 11.05},
            {_time: 2024-05-01T11:00:00Z, id: "bike", lat: 48.19, lon: 11.0},
            {_time: 2024-05-01T10:00:00Z, id: "van", lat: 52.5, lon: 13.4},
        ],
    )
cells =
    stops
        |> map(fn: (r) => ({r with s2_cell_id: geo.s2CellIDToken(point: {lat: r.lat, lon: r.lon}, level: 9)}))
        |> group(columns: ["s2_cell_id"])
fields = (north, east) =>
    array.from(
        rows: [
            {_time: 2024-05-01T10:00:00Z, _field: north, _value: 48.05},
            {_time: 2024-05-01T10:00:00Z, _field: east, _value: 11.05},
            {_time: 2024-05-01T11:00:00Z, _field: north, _value: 52.5},
            {_time: 2024-05-01T11:00:00Z, _field: east, _value: 13.4},
        ],
    )
        |> group(columns: ["_field"])

testcase to_rows_makes_fields_columns {
    fields(north: "lat", east: "lon") |> geo.toRows()
}

testcase shape_data_renames_and_groups_by_cell {
    fields(north: "y", east: "x") |> geo.shapeData(latField: "y", lonField: "x", level: 6)
}

testcase strict_filter_keeps_points_inside {
    stops |> geo.strictFilter(region: circle)
}

testcase grid_filter_keeps_near_misses {
    cells |> geo.gridFilter(region: circle)
}

testcase grid_filter_at_a_coarse_level {
    cells |> geo.gridFilter(region: circle, level: 1)
}

testcase grid_filter_by_size_and_units {
    cells |> geo.gridFilter(region: circle, minSize: 1, maxSize: 4, units: {distance: "mile"})
}

testcase grid_filter_of_ungrouped_cells_of_a_known_level {
    cells |> group() |> sort(columns: ["_time"]) |> geo.gridFilter(region: circle, s2cellIDLevel: 9)
}

testcase filter_rows_is_strict {
    cells |> geo.filterRows(region: circle)
}

testcase filter_rows_can_stop_at_cells {
    cells |> geo.filterRows(region: circle, strict: false, minSize: 2, maxSize: 30)
}

testcase filter_rows_at_known_levels {
    cells |> geo.filterRows(region: circle, level: 5, s2cellIDLevel: 9)
}

testcase group_by_a_coarser_area {
    cells |> geo.groupByArea(newColumn: "area", level: 4) |> sort(columns: ["_time"])
}

testcase group_by_the_cells_themselves {
    cells |> geo.groupByArea(newColumn: "area", level: 9, s2cellIDLevel: 9)
}

testcase tracks_are_by_id_and_in_order_of_time {
    stops |> geo.asTracks()
}

testcase tracks_by_chosen_columns {
    stops |> geo.asTracks(groupBy: [], orderBy: ["lon"])
}

testcase line_string_lists_longitude_first {
    stops |> geo.asTracks() |> geo.ST_LineString()
}

testcase total_distance_of_each_track {
    stops |> geo.asTracks() |> geo.totalDistance()
}

testcase total_distance_in_a_named_column_and_miles {
    option geo.units = {distance: "mile"}

    stops |> geo.totalDistance(outputColumn: "miles")
}

@error("runtime", /no table found/)
testcase level_is_found_only_from_the_key {
    cells |> group() |> geo.gridFilter(region: circle)
}
