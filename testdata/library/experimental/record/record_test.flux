import "array"
import "experimental/record"
import "internal/debug"
import "testing"

limits = {low: 1, "very high": 9}
describe = (extra=record.any) => if extra == record.any then "none" else display(v: extra)

testcase get_reads_a_field_by_a_string {
    testing.assertEqualValues(got: record.get(r: limits, key: "very " + "high", default: 0), want: 9)
}

testcase get_gives_the_default_for_an_absent_field {
    testing.assertEqualValues(got: record.get(r: limits, key: "mid", default: 5), want: 5)
    testing.assertEqualValues(got: record.get(r: limits, key: "constructor", default: 5), want: 5)
}

testcase get_gives_a_null_field_as_it_is {
    testing.assertEqualValues(
        got: exists record.get(r: {a: debug.null(type: "int")}, key: "a", default: 1),
        want: false,
    )
}

testcase get_reads_the_column_that_a_row_names {
    array.from(rows: [{pick: "lo", lo: 1.0, hi: 9.0}, {pick: "hi", lo: 2.0, hi: 8.0}, {pick: "mid", lo: 3.0, hi: 7.0}])
        |> map(fn: (r) => ({r with out: record.get(r: r, key: r.pick, default: -1.0)}))
}

testcase any_is_the_empty_record {
    testing.assertEqualValues(got: display(v: record.any), want: "{}")
}

testcase any_is_a_default_for_every_record_type {
    testing.assertEqualValues(got: describe(), want: "none")
    testing.assertEqualValues(got: describe(extra: {a: 1}), want: "{a: 1}")
    testing.assertEqualValues(got: describe(extra: {}), want: "none")
}
