import "array"
import "csv"
import "strings"

// One column of the given datatype, with a row for each cell.
column = (datatype, cells) => {
    rows = cells |> array.map(fn: (x) => ",,0,${x}")

    return csv.from(csv: "#datatype,string,long,${datatype}
#group,false,false,false
#default,_result,,
,result,table,v
${strings.joinStr(arr: rows, v: "\n")}
")
}

testcase long_keeps_all_64_bits {
    column(datatype: "long", cells: ["9223372036854775807", "-9223372036854775808", "9007199254740993"])
}

testcase long_takes_a_sign_and_leading_zeros {
    column(datatype: "long", cells: ["+5", "-0", "007"])
}

@error("runtime", /parsing "4.0": invalid syntax/)
testcase long_refuses_a_fraction {
    column(datatype: "long", cells: ["4.0"])
}

@error("runtime", /parsing "1e3": invalid syntax/)
testcase long_refuses_an_exponent {
    column(datatype: "long", cells: ["1e3"])
}

@error("runtime", /value out of range/)
testcase long_refuses_overflow {
    column(datatype: "long", cells: ["9223372036854775808"])
}

@error("runtime", /parsing " 1": invalid syntax/)
testcase long_refuses_a_space {
    column(datatype: "long", cells: [" 1"])
}

testcase unsigned_long_keeps_all_64_bits {
    column(datatype: "unsignedLong", cells: ["0", "18446744073709551615"])
}

@error("runtime", /ParseUint: parsing "\+1": invalid syntax/)
testcase unsigned_long_refuses_a_sign {
    column(datatype: "unsignedLong", cells: ["+1"])
}

@error("runtime", /value out of range/)
testcase unsigned_long_refuses_overflow {
    column(datatype: "unsignedLong", cells: ["18446744073709551616"])
}

testcase double_has_many_spellings {
    column(datatype: "double", cells: ["3", ".5", "5.", "-2.5e-3", "1E3", "0x1p4", "1_000"])
}

testcase double_takes_nan_and_infinities {
    column(datatype: "double", cells: ["NaN", "nan", "+Inf", "inf", "-Infinity"])
}

@error("runtime", /value out of range/)
testcase double_refuses_overflow {
    column(datatype: "double", cells: ["1e400"])
}

@error("runtime", /parsing "1,5": invalid syntax/)
testcase double_refuses_a_decimal_comma {
    column(datatype: "double", cells: ["\"1,5\""])
}

testcase boolean_has_six_spellings_of_true {
    column(datatype: "boolean", cells: ["true", "True", "TRUE", "t", "T", "1"])
}

testcase boolean_has_six_spellings_of_false {
    column(datatype: "boolean", cells: ["false", "False", "FALSE", "f", "F", "0"])
}

@error("runtime", /ParseBool: parsing "yes": invalid syntax/)
testcase boolean_refuses_yes {
    column(datatype: "boolean", cells: ["yes"])
}

testcase time_offsets_become_utc {
    column(datatype: "dateTime:RFC3339", cells: ["2024-05-06T10:00:00+02:00", "2024-05-06T02:30:00-05:30"])
}

testcase time_keeps_nine_decimals {
    column(datatype: "dateTime:RFC3339", cells: ["2024-05-06T08:00:00.5Z", "2024-05-06T08:00:00.1234567891Z"])
}

testcase time_before_1970 {
    column(datatype: "dateTime:RFC3339Nano", cells: ["1969-12-31T23:59:59.999999999Z"])
}

testcase time_in_a_layout_of_dates {
    column(datatype: "dateTime:2006-01-02", cells: ["2024-02-29"])
}

testcase time_in_a_layout_with_names {
    column(datatype: "dateTime:Jan _2 2006 3:04PM", cells: ["Mar  5 2024 1:02PM", "Dec 31 2024 12:00AM"])
}

@error("runtime", /cannot parse "" as "T"/)
testcase time_refuses_a_date_alone {
    column(datatype: "dateTime:RFC3339", cells: ["2024-05-06"])
}

@error("runtime", /day out of range/)
testcase time_refuses_a_day_that_does_not_exist {
    column(datatype: "dateTime:RFC3339", cells: ["2023-02-29T00:00:00Z"])
}

@error("runtime", /hour out of range/)
testcase time_refuses_hour_24 {
    column(datatype: "dateTime:RFC3339", cells: ["2024-01-01T24:00:00Z"])
}

@error("runtime", /cannot parse "000000" as "-"/)
testcase time_refuses_a_timestamp {
    column(datatype: "dateTime:RFC3339", cells: ["1700000000"])
}

@error("runtime", /extra text/)
testcase time_needs_a_layout {
    column(datatype: "dateTime", cells: ["2024-05-06T08:00:00Z"])
}

testcase string_in_quotes_holds_commas_quotes_and_line_breaks {
    column(datatype: "string", cells: ["\"a,b\"", "\"say \"\"hi\"\"\"", "\"two\nlines\""])
}

testcase string_keeps_spaces_and_bare_quotes {
    column(datatype: "string", cells: [" padded ", "6\" nail", "#hash"])
}

testcase string_is_unicode {
    column(datatype: "string", cells: ["Zürich", "東京"])
}

testcase empty_cell_is_null {
    column(datatype: "long", cells: ["1", "", "3"])
}

testcase quoted_empty_string_is_null {
    column(datatype: "string", cells: ["a", "\"\""]) |> map(fn: (r) => ({present: exists r.v}))
}

@error("runtime", /unsupported data type "duration"/)
testcase duration_is_no_datatype {
    column(datatype: "duration", cells: ["1h"])
}

@error("runtime", /unsupported data type "Long"/)
testcase datatypes_are_case_sensitive {
    column(datatype: "Long", cells: ["1"])
}
