// A function that is defined outside a row function keeps a script's rules when a row function calls it.
import "array"

rows = array.from(rows: [{bar: 1.5}]) |> drop(columns: ["none"])
isHigh = (r) => r.psi > 5.0

testcase missing_column_is_null_in_the_row_function_itself {
    rows |> filter(fn: (r) => r.psi > 5.0 or r.bar > 1.0)
}

@error("runtime", /unsupported binary expression invalid > float/)
testcase missing_column_is_an_error_in_a_helper {
    rows |> map(fn: (r) => ({high: if isHigh(r: r) then "yes" else "no"}))
}

testcase helper_may_guard_with_exists {
    isKnownHigh = (r) => exists r.psi and isHigh(r: r)
    rows |> filter(fn: (r) => not isKnownHigh(r: r))
}

testcase helper_may_return_the_null {
    psi = (r) => r.psi
    rows |> map(fn: (r) => ({known: exists psi(r: r)}))
}
