import "contrib/sranka/sensu"
import "testing"

testcase keeps_letters_digits_and_three_signs {
    testing.assertEqualValues(got: sensu.toSensuName(v: "Ab1_.-"), want: "Ab1_.-")
}

testcase replaces_each_other_character_once {
    testing.assertEqualValues(got: sensu.toSensuName(v: "a b/é😀"), want: "a_b___")
}

testcase an_empty_name_becomes_an_underscore {
    testing.assertEqualValues(got: sensu.toSensuName(v: ""), want: "_")
}
