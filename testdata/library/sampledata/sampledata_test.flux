import "sampledata"

testcase float {
    sampledata.float()
}

testcase float_with_nulls {
    sampledata.float(includeNull: true)
}

testcase int {
    sampledata.int()
}

testcase int_with_nulls {
    sampledata.int(includeNull: true)
}

testcase uint {
    sampledata.uint()
}

testcase uint_with_nulls {
    sampledata.uint(includeNull: true)
}

testcase string {
    sampledata.string()
}

testcase string_with_nulls {
    sampledata.string(includeNull: true)
}

testcase bool {
    sampledata.bool()
}

testcase bool_with_nulls {
    sampledata.bool(includeNull: true)
}

testcase numeric_bool {
    sampledata.numericBool()
}

testcase numeric_bool_with_nulls {
    sampledata.numericBool(includeNull: true)
}

testcase start_and_stop_span_the_samples {
    sampledata.float() |> range(start: sampledata.start, stop: sampledata.stop) |> count()
}
