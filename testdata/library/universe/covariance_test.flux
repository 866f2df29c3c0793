import "array"
import "csv"

meter =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 10.0},
            {_time: 2024-05-01T08:00:10Z, _value: 25.0},
            {_time: 2024-05-01T08:00:20Z, _value: 5.0},
            {_time: 2024-05-01T08:00:30Z, _value: -3.0},
            {_time: 2024-05-01T08:00:40Z, _value: 4.0},
        ],
    )

prices =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 12.0},
            {_time: 2024-05-01T08:00:10Z, _value: 15.0},
            {_time: 2024-05-01T08:00:20Z, _value: 11.0},
            {_time: 2024-05-01T08:00:30Z, _value: 18.0},
            {_time: 2024-05-01T08:00:40Z, _value: 17.5},
            {_time: 2024-05-01T08:00:50Z, _value: 23.0},
            {_time: 2024-05-01T08:01:00Z, _value: 19.0},
            {_time: 2024-05-01T08:01:10Z, _value: 26.0},
            {_time: 2024-05-01T08:01:20Z, _value: 30.0},
            {_time: 2024-05-01T08:01:30Z, _value: 24.0},
        ],
    )

flat =
    array.from(
        rows: [
            {_time: 2024-05-01T08:00:00Z, _value: 5.0},
            {_time: 2024-05-01T08:00:10Z, _value: 5.0},
            {_time: 2024-05-01T08:00:20Z, _value: 5.0},
            {_time: 2024-05-01T08:00:30Z, _value: 5.0},
            {_time: 2024-05-01T08:00:40Z, _value: 5.0},
        ],
    )

pairs =
    array.from(
        rows: [
            {x: 1.0, y: 3.0, n: 0},
            {x: 4.0, y: 2.0, n: 1},
            {x: 6.0, y: 9.0, n: 2},
            {x: 7.0, y: 14.0, n: 3},
        ],
    )

pairGaps =
    csv.from(
        csv: "
#datatype,string,long,double,double
#group,false,false,false,false
#default,_result,,,
,result,table,x,y
,,0,1,3
,,0,,2
,,0,6,9
,,0,7,
,,0,2,5
",
    )

testcase covariance_of_a_sample {
    pairs |> covariance(columns: ["x", "y"])
}

testcase column_with_itself_gives_its_variance {
    pairs |> covariance(columns: ["x", "x"])
}

testcase pearsonr_gives_the_correlation {
    pairs |> covariance(columns: ["x", "y"], pearsonr: true)
}

testcase value_dst_names_the_result {
    pairs |> covariance(columns: ["x", "y"], valueDst: "xy")
}

testcase rows_with_a_null_are_skipped {
    pairGaps |> covariance(columns: ["x", "y"])
}

testcase one_row_gives_nan {
    pairs |> limit(n: 1) |> covariance(columns: ["x", "y"])
}

@error("runtime", /covariance does not support int/)
testcase ints_are_refused {
    pairs |> covariance(columns: ["n", "n"])
}

@error("runtime", /cannot compute the covariance between different types/)
testcase different_types_are_refused {
    pairs |> covariance(columns: ["x", "n"])
}

@error("runtime", /must provide exactly two columns/)
testcase one_column_is_refused {
    pairs |> covariance(columns: ["x"])
}

@error("runtime", /specified column does not exist in table: z/)
testcase missing_column_is_refused {
    pairs |> covariance(columns: ["x", "z"])
}

testcase cov_joins_two_streams {
    cov(x: prices, y: meter, on: ["_time"])
}

testcase cov_can_give_the_correlation {
    cov(x: prices, y: meter, on: ["_time"], pearsonr: true)
}

testcase pearsonr_joins_two_streams {
    pearsonr(x: meter, y: prices, on: ["_time"])
}

testcase pearsonr_of_a_constant_is_nan {
    pearsonr(x: flat, y: prices, on: ["_time"])
}

testcase accepts_integers_in_an_empty_table {
    array.from(rows: [{_time: 2024-05-06T08:00:00Z, a: 1, b: 2}])
        |> range(start: 2025-01-01, stop: 2025-01-02)
        |> covariance(columns: ["a", "b"])
}
