// Dynamic values, which the type checker does not look into.
import "array"
import "experimental/dynamic"

testcase dynamic_member_access {
    d = dynamic.dynamic(v: {k: {j: 4}, s: "x"})
    array.from(rows: [{a: int(v: d.k.j) + 1, b: string(v: d["s"]), c: exists d.nope, d: display(v: d.k)}])
}

testcase dynamic_values_mix_in_array {
    xs = [dynamic.dynamic(v: 1), dynamic.dynamic(v: "s"), dynamic.dynamic(v: [true])]
    array.from(rows: [{a: display(v: xs)}])
}

@error("type", /expected dynamic but found int/)
testcase dynamic_in_arithmetic {
    array.from(rows: [{a: dynamic.dynamic(v: 1) + 1}])
}

@error("type", /expected \[A\] \(array\) but found dynamic/)
testcase dynamic_indexed_directly {
    array.from(rows: [{a: int(v: dynamic.dynamic(v: [5])[0])}])
}
