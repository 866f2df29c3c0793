import "csv"

// The type checker knows nothing of the columns of CSV, so it lets any be named.
readings = csv.from(csv: "
#datatype,string,long,dateTime:RFC3339,double
#group,false,false,false,false
#default,_result,,,
,result,table,_time,_value
,,0,2024-05-06T08:00:00Z,2
")

scale = 100.0

@error("runtime", /unsupported binary expression invalid > invalid/)
testcase filter_refuses_to_compare_two_missing_columns {
    readings |> filter(fn: (r) => r.used > r.free)
}

@error("runtime", /unsupported binary expression invalid - invalid/)
testcase map_refuses_arithmetic_on_two_missing_columns {
    readings |> map(fn: (r) => ({r with left: r.total - r.used, label: string(v: r._value)}))
}

testcase two_missing_columns_pass_when_something_else_gives_their_type {
    readings |> map(fn: (r) => ({r with share: r.used / r.total * scale}))
}
