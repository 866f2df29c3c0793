import "array"

floats =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 4.5, hits: 3},
            {_time: 2024-05-01T08:00:10Z, _value: -2.0, hits: 9},
            {_time: 2024-05-01T08:00:20Z, _value: 11.25, hits: 4},
            {_time: 2024-05-01T08:00:30Z, _value: 7.0, hits: 4},
            {_time: 2024-05-01T08:00:40Z, _value: 0.5, hits: 1},
            {_time: 2024-05-01T08:00:50Z, _value: 7.0, hits: 8},
        ],
    )

sites =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, site: "a", _value: 3.0},
            {_time: 2024-05-01T08:00:10Z, site: "b", _value: 20.0},
            {_time: 2024-05-01T08:00:20Z, site: "a", _value: 8.0},
            {_time: 2024-05-01T08:00:30Z, site: "b", _value: 35.0},
            {_time: 2024-05-01T08:00:40Z, site: "b", _value: 26.0},
            {_time: 2024-05-01T08:00:50Z, site: "c", _value: -4.0},
        ],
    )
        |> group(columns: ["site"])

testcase highest_max_ranks_groups {
    sites |> highestMax(n: 2, groupColumns: ["site"])
}

testcase highest_max_without_groups_gives_one_row {
    sites |> highestMax(n: 2)
}

testcase highest_max_of_named_column {
    floats |> highestMax(n: 2, column: "hits", groupColumns: ["_value"])
}

testcase highest_average_ranks_groups {
    sites |> highestAverage(n: 2, groupColumns: ["site"])
}

testcase highest_average_without_groups_gives_one_row {
    sites |> highestAverage(n: 2)
}

testcase highest_average_of_named_column {
    floats |> highestAverage(n: 2, column: "hits", groupColumns: ["_value"])
}

testcase highest_current_ranks_groups {
    sites |> highestCurrent(n: 2, groupColumns: ["site"])
}

testcase highest_current_without_groups_gives_one_row {
    sites |> highestCurrent(n: 2)
}

testcase highest_current_of_named_column {
    floats |> highestCurrent(n: 2, column: "hits", groupColumns: ["_value"])
}

testcase lowest_min_ranks_groups {
    sites |> lowestMin(n: 2, groupColumns: ["site"])
}

testcase lowest_min_without_groups_gives_one_row {
    sites |> lowestMin(n: 2)
}

testcase lowest_min_of_named_column {
    floats |> lowestMin(n: 2, column: "hits", groupColumns: ["_value"])
}

testcase lowest_average_ranks_groups {
    sites |> lowestAverage(n: 2, groupColumns: ["site"])
}

testcase lowest_average_without_groups_gives_one_row {
    sites |> lowestAverage(n: 2)
}

testcase lowest_average_of_named_column {
    floats |> lowestAverage(n: 2, column: "hits", groupColumns: ["_value"])
}

testcase lowest_current_ranks_groups {
    sites |> lowestCurrent(n: 2, groupColumns: ["site"])
}

testcase lowest_current_without_groups_gives_one_row {
    sites |> lowestCurrent(n: 2)
}

testcase lowest_current_of_named_column {
    floats |> lowestCurrent(n: 2, column: "hits", groupColumns: ["_value"])
}
