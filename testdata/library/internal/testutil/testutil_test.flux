import "array"
import "internal/testutil"
import "testing"

@error("runtime", /fail/)
testcase fail_always_fails {
    array.from(rows: [{out: testutil.fail()}])
}

testcase fail_shows_that_an_operand_is_skipped {
    testing.assertEqualValues(got: true or testutil.fail(), want: true)
}

testcase yield_gives_back_its_argument {
    testing.assertEqualValues(got: testutil.yield(v: 3), want: 3)
    testing.assertEqualValues(got: "a" |> testutil.yield(), want: "a")
}

testcase make_record_hides_the_fields_from_the_checker {
    testing.assertEqualValues(got: exists testutil.makeRecord(o: {a: 1}).b, want: false)
    testing.assertEqualValues(got: exists testutil.makeRecord(o: {a: 1}).a, want: true)
}

testcase make_any_gives_a_sample_of_a_type {
    testing.assertEqualValues(got: display(v: testutil.makeAny(typ: "int")), want: "10")
    testing.assertEqualValues(got: display(v: testutil.makeAny(typ: "bytes")), want: "0x666f6f")
    testing.assertEqualValues(got: display(v: testutil.makeAny(typ: "time")), want: "1970-01-01T00:00:00.000000100Z")
}

testcase make_any_gives_null_for_an_unknown_type {
    testing.assertEqualValues(got: exists testutil.makeAny(typ: "long"), want: false)
}
