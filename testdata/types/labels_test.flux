// Label types, with and without their feature flag.
//
// Specification: Label types
import "array"

@feature({labelPolymorphism: false})
@error("type", /Labels are currently experimental\. \(See the labelPolymorphism feature\)/)
testcase label_as_column_argument {
    array.from(rows: [{depth: 4}])
        |> sum(column: .depth)
}

@feature({labelPolymorphism: false})
@error("type", /Labels are currently experimental\. \(See the labelPolymorphism feature\)/)
testcase label_bound_to_variable {
    col = .depth
    array.from(rows: [{a: string(v: col), b: display(v: col)}])
}

@feature({labelPolymorphism: true})
testcase label_bound_to_variable_with_flags {
    col = .depth
    array.from(rows: [{a: string(v: col), b: display(v: col)}])
}

@feature({labelPolymorphism: false})
@error("type", /Labels are currently experimental\. \(See the labelPolymorphism feature\)/)
testcase labels_mixed_in_array {
    array.from(rows: [{a: display(v: [.left, .right])}])
}

@feature({labelPolymorphism: false})
@error("type", /label/)
testcase label_signature_selects_field {
    builtin pick : (r: {R with L: V}, name: L) => V where L: Label
    never = () => pick(r: {depth: 1, site: "x"}, name: .depth) + 1
    array.from(rows: [{a: 1}])
}

@feature({labelPolymorphism: false})
@error("type", /label/)
testcase label_signature_field_has_other_type {
    builtin pick : (r: {R with L: V}, name: L) => V where L: Label
    never = () => pick(r: {depth: 1, site: "x"}, name: .site) + 1
    array.from(rows: [{a: 1}])
}

@feature({labelPolymorphism: false})
@error("type", /string is not Label/)
testcase label_signature_given_computed_string {
    builtin pick : (r: {R with L: V}, name: L) => V where L: Label
    never = () => pick(r: {depth: 1}, name: "de" + "pth")
    array.from(rows: [{a: 1}])
}

@feature({labelPolymorphism: false})
@error("type", /string is not Label/)
testcase label_signature_given_string_literal {
    builtin pick : (r: {R with L: V}, name: L) => V where L: Label
    never = () => pick(r: {depth: 1, site: "x"}, name: "depth") + 1
    array.from(rows: [{a: 1}])
}

@feature({labelPolymorphism: false})
testcase label_signature_declared_but_unused {
    builtin pick : (r: {R with L: V}, name: L) => V where L: Label
    array.from(rows: [{a: 1}])
}
