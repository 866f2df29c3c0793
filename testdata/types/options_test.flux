// Options and built-ins, as the type checker sees them.
//
// Specification: Option assignment
import "array"
import "date"
import "strings"

@error("type", /option "depth" reassigned/)
testcase option_declared_twice {
    option depth = 1
    option depth = 2
    array.from(rows: [{depth}])
}

@error("type", /variable "depth" conflicts with option of same name/)
testcase option_after_variable_of_same_name {
    depth = 1
    option depth = 2
    array.from(rows: [{depth}])
}

testcase local_named_like_option {
    option depth = 1
    f = () => {
        depth = 2

        return depth
    }
    array.from(rows: [{a: f(), b: depth}])
}

@error("type", /option "high" depends on option "low", which is defined in the same/)
testcase option_depends_on_option {
    option low = 1
    option high = low + 1
    array.from(rows: [{high}])
}

@error("type", /invalid option statement in function block/)
testcase option_inside_function {
    f = () => {
        option depth = 1

        return 2
    }
    array.from(rows: [{a: f()}])
}

@error("type", /expected a function but found time/)
testcase option_now_given_a_time_then_called {
    option now = 2020-01-01T00:00:00Z
    array.from(rows: [{a: now()}])
}

@error("runtime", /keyword argument "location" should be of kind object, but got string/)
testcase option_location_given_a_string {
    option location = "Europe/Oslo"
    array.from(rows: [{a: date.hour(t: 2020-01-01T00:00:00Z)}])
}

@error("type", /record is missing label separator/)
testcase package_option_that_does_not_exist {
    option strings.separator = ","
    array.from(rows: [{a: 1}])
}

@error("type", /invalid constraint Sortable/)
testcase builtin_with_unknown_constraint {
    builtin probe : (v: A) => A where A: Sortable
    array.from(rows: [{a: 1}])
}

@error("type", /invalid named type integer/)
testcase builtin_with_unknown_type_name {
    builtin probe : (v: integer) => int
    array.from(rows: [{a: 1}])
}
