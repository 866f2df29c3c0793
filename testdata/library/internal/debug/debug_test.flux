import "array"
import "internal/debug"
import "testing"

numbers = array.from(rows: [{n: 1}, {n: 2}])

testcase pass_changes_nothing {
    numbers |> debug.pass()
}

testcase slurp_changes_nothing {
    numbers |> debug.slurp()
}

testcase opaque_hides_the_columns_from_the_checker {
    numbers |> debug.opaque() |> filter(fn: (r) => not exists r.absent)
}

testcase sink_gives_no_tables {
    union(tables: [numbers, numbers |> debug.sink()])
}

testcase null_has_the_named_type {
    array.from(rows: [{id: 1, text: debug.null(type: "string"), at: debug.null(type: "time")}])
}

testcase null_with_no_type_does_not_exist {
    testing.assertEqualValues(got: exists debug.null(), want: false)
}

@error("runtime", /Invalid null type `long`/)
testcase null_refuses_an_unknown_type {
    array.from(rows: [{out: exists debug.null(type: "long")}])
}

testcase feature_is_null_for_an_unknown_flag {
    testing.assertEqualValues(got: exists debug.feature(key: "noSuchFlag"), want: false)
}

testcase get_option_reads_a_default {
    testing.assertEqualValues(got: display(v: debug.getOption(pkg: "internal/debug", name: "vectorize")), want: "false")
}

@error("runtime", /option does not exist/)
testcase get_option_refuses_an_unknown_name {
    array.from(rows: [{out: display(v: debug.getOption(pkg: "internal/debug", name: "absent"))}])
}

testcase get_option_sees_what_was_set {
    option debug.vectorize = true

    testing.assertEqualValues(got: debug.getOption(pkg: "internal/debug", name: "vectorize"), want: true)
}
