import "array"
import "csv"
import "generate"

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

ints =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 12},
            {_time: 2024-05-01T08:00:10Z, _value: -3},
            {_time: 2024-05-01T08:00:20Z, _value: 40},
            {_time: 2024-05-01T08:00:30Z, _value: 7},
            {_time: 2024-05-01T08:00:40Z, _value: 18},
        ],
    )

words =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: "pear"},
            {_time: 2024-05-01T08:00:10Z, _value: "Fig"},
            {_time: 2024-05-01T08:00:20Z, _value: "apple"},
            {_time: 2024-05-01T08:00:30Z, _value: "pear"},
            {_time: 2024-05-01T08:00:40Z, _value: "fig"},
        ],
    )

gaps =
    csv.from(
        csv: "
#datatype,string,long,dateTime:RFC3339,double
#group,false,false,false,false
#default,_result,,,
,result,table,_time,_value
,,0,2024-05-01T08:00:00Z,
,,0,2024-05-01T08:00:10Z,6.5
,,0,2024-05-01T08:00:20Z,
,,0,2024-05-01T08:00:30Z,-1.5
,,0,2024-05-01T08:00:40Z,9
,,0,2024-05-01T08:00:50Z,6.5
,,0,2024-05-01T08:01:00Z,
",
    )

empty =
    csv.from(
        csv: "
#datatype,string,long,dateTime:RFC3339,string,double
#group,false,false,false,true,false
#default,_result,0,,a,
,result,table,_time,site,_value
",
    )

single =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 5.0},
        ],
    )

withNaN =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 2.0},
            {_time: 2024-05-01T08:00:10Z, _value: float(v: "NaN")},
            {_time: 2024-05-01T08:00:20Z, _value: 7.0},
            {_time: 2024-05-01T08:00:30Z, _value: float(v: "NaN")},
            {_time: 2024-05-01T08:00:40Z, _value: 1.0},
        ],
    )

scattered =
    generate.from(start: 2024-05-01T00:00:00Z, stop: 2024-05-02T00:00:00Z, count: 600, fn: (n) => n * n * 37 % 10007)
        |> toFloat()

testcase estimate_at_zero_is_the_least {
    floats |> quantile(q: 0.0)
}

testcase estimate_at_one_is_the_greatest {
    floats |> quantile(q: 1.0)
}

testcase estimate_lies_between_neighbours {
    floats |> quantile(q: 0.3)
}

testcase estimate_of_ints_is_a_float {
    ints |> quantile(q: 0.6, method: "estimate_tdigest")
}

testcase estimate_ignores_nan {
    withNaN |> quantile(q: 0.4)
}

testcase estimate_of_one_row_is_its_value {
    single |> quantile(q: 0.9)
}

testcase estimate_of_named_column {
    floats |> quantile(q: 0.75, column: "hits")
}

testcase estimate_of_many_rows {
    scattered |> quantile(q: 0.8)
}

testcase low_compression_merges_centroids {
    scattered |> quantile(q: 0.8, compression: 20.0)
}

testcase low_compression_near_the_top {
    scattered |> quantile(q: 0.999, compression: 5.0)
}

testcase low_compression_near_the_bottom {
    scattered |> quantile(q: 0.001, compression: 5.0)
}

testcase exact_mean_interpolates_by_rank {
    floats |> quantile(q: 0.3, method: "exact_mean")
}

testcase exact_mean_at_one_is_the_greatest {
    floats |> quantile(q: 1.0, method: "exact_mean")
}

testcase exact_mean_skips_nulls {
    gaps |> quantile(q: 0.25, method: "exact_mean")
}

testcase exact_mean_ranks_nan_first {
    withNaN |> quantile(q: 0.75, method: "exact_mean")
}

testcase exact_mean_of_empty_table_is_null {
    empty |> quantile(q: 0.5, method: "exact_mean")
}

testcase exact_selector_keeps_the_row {
    floats |> quantile(q: 0.3, method: "exact_selector")
}

testcase exact_selector_at_zero_is_the_least {
    floats |> quantile(q: 0.0, method: "exact_selector")
}

testcase exact_selector_keeps_ties_in_order {
    floats |> quantile(q: 0.8, method: "exact_selector")
}

testcase exact_selector_orders_strings {
    words |> quantile(q: 0.4, method: "exact_selector")
}

testcase exact_selector_ignores_column {
    floats |> quantile(q: 1.0, method: "exact_selector", column: "hits")
}

testcase exact_selector_of_empty_table_is_a_null_row {
    empty |> quantile(q: 0.5, method: "exact_selector")
}

@error("runtime", /quantile must be between 0 and 1/)
testcase q_above_one_is_refused {
    floats |> quantile(q: 1.5)
}

@error("runtime", /quantile must be between 0 and 1/)
testcase q_below_zero_is_refused {
    floats |> quantile(q: -0.1)
}

@error("runtime", /unknown method nearest/)
testcase unknown_method_is_refused {
    floats |> quantile(q: 0.5, method: "nearest")
}

@error("runtime", /compression parameter is only valid for method estimate_tdigest/)
testcase compression_needs_the_estimate {
    floats |> quantile(q: 0.5, method: "exact_mean", compression: 10.0)
}
