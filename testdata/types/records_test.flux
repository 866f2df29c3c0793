// Record types, closed and extensible.
//
// Specification: Record types
// Specification: Record Polymorphism
import "array"
import "testing"

@error("type", /expected \[A\] \(array\) but found \{k/)
testcase record_indexed_by_variable {
    rec = {k: 1}
    name = "k"
    array.from(rows: [{a: rec[name]}])
}

@error("type", /expected \[A\] \(array\) but found \{k/)
testcase record_indexed_by_parenthesised_string {
    rec = {k: 1}
    array.from(rows: [{a: rec[("k")]}])
}

@error("type", /record is missing label j/)
testcase missing_field_of_closed_record {
    rec = {k: 1}
    array.from(rows: [{a: rec.j}])
}

@error("type", /record is missing label j/)
testcase exists_on_missing_field_of_closed_record {
    rec = {k: 1}
    array.from(rows: [{a: exists rec.j}])
}

@error("type", /record is missing label j/)
testcase exists_on_missing_field_through_function {
    has = (r) => exists r.j
    array.from(rows: [{a: has(r: {k: 1})}])
}

testcase row_polymorphic_accessor {
    size = (r) => r.box.w * r.box.h
    array.from(rows: [{a: size(r: {box: {w: 2, h: 3}}), b: size(r: {tag: "t", box: {h: 1.5, d: 9, w: 2.0}})}])
}

@error("type", /record is missing label h/)
testcase row_polymorphic_accessor_missing_field {
    size = (r) => r.w * r.h
    array.from(rows: [{a: size(r: {w: 2})}])
}

@error("type", /expected string but found int/)
testcase field_used_at_two_types {
    f = (r) => ({a: r.k + 1, b: r.k + "s"})
    array.from(rows: [{a: 1}])
}

testcase with_preserves_unknown_fields {
    mark = (r) => ({r with seen: true})
    array.from(rows: [{a: mark(r: {n: 1}).n + 1, b: mark(r: {s: "x"}).s + "y", c: mark(r: {}).seen}])
}

@error("type", /record is missing label k/)
testcase with_overwritten_record_beside_plain_record {
    old = {k: 1}
    array.from(rows: [{old with k: 2}, {k: 3}])
}

@error("type", /recursive types not supported/)
testcase with_overwritten_record_in_other_branch {
    bump = (r) => if r.k > 0 then {r with k: 0} else r
    array.from(rows: [bump(r: {k: 1})])
}

testcase accessor_takes_wider_records {
    name = (r) => r.name
    testing.assertEqualValues(got: name(r: {name: "a"}) + name(r: {name: "b", age: 1}), want: "ab")
}

testcase accessor_gives_each_fields_type {
    value = (r) => r.v
    testing.assertEqualValues(got: string(v: value(r: {v: 1}) + 1) + value(r: {v: "s"}), want: "2s")
}

testcase nested_accessor {
    inner = (r) => r.a.b
    testing.assertEqualValues(got: inner(r: {a: {b: 1, c: 2}, d: 3}), want: 1)
}

@error("type", /record is missing label b/)
testcase nested_accessor_missing_field {
    inner = (r) => r.a.b
    got = inner(r: {a: {c: 2}})
}

@error("type", /record is missing label b/)
testcase two_accessors_need_both_fields {
    total = (r) => r.a + r.b
    got = total(r: {a: 1})
}

testcase with_changes_a_fields_type {
    base = {a: 1}
    testing.assertEqualValues(got: {base with a: "s"}.a + "!", want: "s!")
}

@error("type", /expected \{B with length/)
testcase member_of_a_non_record {
    got = "abc".length
}

testcase field_order_is_no_part_of_the_type {
    testing.assertEqualValues(got: length(arr: [{a: 1, b: "s"}, {b: "t", a: 2}]), want: 2)
}
