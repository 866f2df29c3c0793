// The package clause and imports.
//
// Specification: Package clause
// Specification: Import declaration
// Specification: Package initialization
package packages_test

import "array"
import "experimental/dynamic"
import "math"
import "strings"
import text "strings"
import "testing"

first = 2
second = first * 10

testcase import_binds_the_last_part_of_its_path {
    testing.assertEqualValues(got: display(v: dynamic.dynamic(v: 1)), want: "dynamic(1)")
}

testcase import_takes_an_alias {
    testing.assertEqualValues(got: text.toUpper(v: "x"), want: "X")
}

testcase package_may_be_imported_under_two_names {
    testing.assertEqualValues(got: text.toLower(v: "Y") + strings.toLower(v: "Z"), want: "yz")
}

testcase member_is_read_by_string {
    testing.assertEqualValues(got: strings["strlen"](v: "abc"), want: 3)
}

testcase package_is_a_value {
    numbers = math
    testing.assertEqualValues(got: numbers.floor(x: 2.5), want: 2.0)
}

testcase prelude_needs_no_import {
    testing.assertEqualValues(got: length(arr: [1, 2]), want: 2)
}

testcase imported_constants_are_ready {
    testing.assertEqualValues(got: math.maxint, want: 9223372036854775807)
}

testcase top_level_statements_run_in_order {
    array.from(rows: [{first, second}])
}
