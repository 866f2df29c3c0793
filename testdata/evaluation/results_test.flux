// Which streams become results, and when they run.
//
// Specification: Side Effects
// Specification: Execution model
// Specification: Multiple results
import "array"

testcase yield_default_name {
    array.from(rows: [{a: 1}])
        |> yield()
}

testcase yield_empty_name {
    array.from(rows: [{a: 1}])
        |> yield(name: "")
}

testcase yield_mid_pipeline_with_implicit_tail {
    array.from(rows: [{_value: 1}, {_value: 2}])
        |> yield(name: "raw")
        |> sum()
}

testcase yield_twice_in_a_row {
    array.from(rows: [{a: 1}])
        |> yield(name: "first")
        |> yield(name: "second")
}

testcase yield_in_assignment {
    kept = array.from(rows: [{a: 1}]) |> yield(name: "assigned")
}

testcase yield_in_function_runs_per_call {
    emit = (n) => array.from(rows: [{n}]) |> yield(name: "n${n}")
    never = () => emit(n: 0)
    a = emit(n: 1)
    b = if false then emit(n: 2) else emit(n: 3)
}

testcase yield_named_beside_implicit {
    array.from(rows: [{a: 1}])
    array.from(rows: [{b: 2}]) |> yield(name: "other")
}

testcase yield_shared_source {
    src = array.from(rows: [{_value: 1}, {_value: 5}])
    src |> min() |> yield(name: "low")
    src |> max() |> yield(name: "high")
}

@error("runtime", /found more than one call to yield\(\) with the name "same"/)
testcase yield_duplicate_names {
    array.from(rows: [{a: 1}]) |> yield(name: "same")
    array.from(rows: [{b: 2}]) |> yield(name: "same")
}

@error("runtime", /tried to produce more than one result with the name "_result"/)
testcase yield_default_beside_implicit {
    array.from(rows: [{a: 1}]) |> yield()
    array.from(rows: [{b: 2}])
}

testcase same_stream_stated_twice_is_one_result {
    src = array.from(rows: [{a: 1}])
    src
    src
}

testcase stream_stated_then_extended_is_one_result {
    src = array.from(rows: [{_value: 1}, {_value: 5}])
    src
    src |> sum()
}

testcase yielded_variable_stated_again {
    src = array.from(rows: [{a: 1}]) |> yield(name: "once")
    src
}

testcase stream_read_by_two_steps {
    data = array.from(rows: [{_value: 1}, {_value: 4}])
    data |> sum() |> yield(name: "sum")
    data |> count() |> yield(name: "count")
}

testcase assigned_stream_is_not_run {
    unused = array.from(rows: [{n: 0}]) |> map(fn: (r) => ({n: 1 / r.n}))
    array.from(rows: [{n: 1}])
}

testcase yield_in_an_uncalled_function_does_nothing {
    never = () => array.from(rows: [{n: 0}]) |> yield(name: "never")
    array.from(rows: [{n: 1}])
}

testcase yield_in_an_untaken_branch_does_nothing {
    data = array.from(rows: [{n: 1}])
    if true then data |> yield(name: "taken") else data |> yield(name: "untaken")
}

@error("runtime", /tried to produce more than one result with the name "_result"/)
testcase two_unnamed_results_clash {
    array.from(rows: [{n: 1}])
    array.from(rows: [{n: 2}])
}

testcase found_value_feeds_a_later_stream {
    data = array.from(rows: [{_value: 1}, {_value: 4}])
    top = (data |> max() |> findRecord(fn: (key) => true, idx: 0))._value
    data |> map(fn: (r) => ({gap: top - r._value}))
}
