import "array"
import "contrib/anaisdg/statsmodels"

tanks =
    array.from(
        rows: [
            {tank: "a", _time: 2024-05-01T00:00:00Z, _value: 1.0},
            {tank: "a", _time: 2024-05-01T00:00:10Z, _value: 3.5},
            {tank: "a", _time: 2024-05-01T00:00:20Z, _value: 5.0},
            {tank: "b", _time: 2024-05-01T00:00:00Z, _value: 10.0},
            {tank: "b", _time: 2024-05-01T00:00:10Z, _value: 5.0},
        ],
    )
        |> group(columns: ["tank"])

testcase line_is_fitted_against_row_numbers {
    tanks |> filter(fn: (r) => r.tank == "a") |> statsmodels.linearRegression()
}

testcase first_table_gives_the_line_for_all {
    tanks |> statsmodels.linearRegression()
}

testcase one_row_has_no_slope {
    tanks |> filter(fn: (r) => r._value == 10.0) |> statsmodels.linearRegression()
}

@error("runtime", /no table found/)
testcase no_tables_is_refused {
    tanks |> filter(fn: (r) => r._value > 50.0) |> statsmodels.linearRegression()
}

@error("runtime", /type conflict: float != int/)
testcase int_values_are_refused {
    tanks |> toInt() |> statsmodels.linearRegression()
}

@error("runtime", /rename error: column "_value" doesn't exist/)
testcase missing_value_column_is_refused {
    tanks |> drop(columns: ["_value"]) |> statsmodels.linearRegression()
}
