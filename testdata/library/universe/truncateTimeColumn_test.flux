import "array"
import "timezone"

readings =
    array.from(
        rows: [
            {_time: 2024-05-15T10:17:45.5Z, _value: 1, due: 2024-06-15T10:17:00Z},
            {_time: 2024-05-15T22:48:00Z, _value: 2, due: 2024-07-15T10:17:00Z},
        ],
    )

testcase seconds {
    readings |> truncateTimeColumn(unit: 1s)
}

testcase quarter_hours {
    readings |> truncateTimeColumn(unit: 15m)
}

testcase months {
    readings |> truncateTimeColumn(unit: 1mo)
}

testcase location_option_sets_midnight {
    option location = timezone.location(name: "Europe/Berlin")

    readings |> truncateTimeColumn(unit: 1d)
}

testcase time_column_argument_has_no_effect {
    readings |> truncateTimeColumn(unit: 1h, timeColumn: "due")
}

testcase tables_keyed_by_time_are_merged {
    readings |> group(columns: ["_time"]) |> truncateTimeColumn(unit: 1d)
}

@error("runtime", /cannot be zero/)
testcase zero_unit_is_refused {
    readings |> truncateTimeColumn(unit: 0s)
}
