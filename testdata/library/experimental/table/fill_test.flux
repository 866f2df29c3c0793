import "array"
import "experimental/table"

rooms =
    array.from(rows: [{room: "hall", _value: 1, note: "a"}, {room: "attic", _value: 2, note: "b"}])
        |> group(columns: ["room"])

testcase empty_table_gets_a_row_of_nulls {
    rooms |> filter(fn: (r) => r._value > 1, onEmpty: "keep") |> table.fill()
}

testcase table_with_rows_is_unchanged {
    rooms |> table.fill()
}

testcase dropped_table_does_not_come_back {
    rooms |> filter(fn: (r) => r._value > 1) |> table.fill()
}

testcase added_row_is_counted {
    rooms |> filter(fn: (r) => false, onEmpty: "keep") |> table.fill() |> count()
}
