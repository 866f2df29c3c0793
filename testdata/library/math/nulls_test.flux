import "array"
import "internal/debug"
import "math"

readings = array.from(rows: [{id: 1, x: 4.0}, {id: 2, x: debug.null(type: "float")}])

testcase null_argument_gives_null {
    readings |> map(fn: (r) => ({r with root: math.sqrt(x: r.x), square: math.pow(x: r.x, y: 2.0)}))
}

testcase null_result_has_the_type_of_the_function {
    readings |> tail(n: 1) |> map(fn: (r) => ({r with exponent: math.ilogb(x: r.x), isNaN: math.isNaN(f: r.x)}))
}

@error("runtime", /modf does not support null values/)
testcase function_that_gives_a_record_refuses_null {
    readings |> map(fn: (r) => ({whole: math.modf(f: r.x).int}))
}

@error("runtime", /cannot convert argument of type invalid to float/)
testcase missing_column_is_refused {
    readings |> debug.opaque() |> map(fn: (r) => ({root: math.sqrt(x: r.y)}))
}

@error("runtime", /type conflict: float != int/)
testcase int_column_is_refused {
    readings |> debug.opaque() |> map(fn: (r) => ({size: math.abs(x: r.id)}))
}

@error("type", /expected float but found int/)
testcase int_literal_is_refused {
    array.from(rows: [{out: math.sqrt(x: 4)}])
}
