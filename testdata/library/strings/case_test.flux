import "array"
import "internal/debug"
import "strings"
import "testing"

testcase to_upper_changes_every_letter {
    testing.assertEqualValues(got: strings.toUpper(v: "pump 7b"), want: "PUMP 7B")
    testing.assertEqualValues(got: strings.toUpper(v: "crème"), want: "CRÈME")
    testing.assertEqualValues(got: strings.toUpper(v: ""), want: "")
}

testcase to_upper_never_expands_a_letter {
    testing.assertEqualValues(got: strings.toUpper(v: "straße"), want: "STRAßE")
    testing.assertEqualValues(got: strings.toUpper(v: "ﬁn"), want: "ﬁN")
    testing.assertEqualValues(got: strings.toUpper(v: "ᾳᾀ"), want: "ᾼᾈ")
}

testcase to_upper_reaches_past_the_basic_plane {
    testing.assertEqualValues(got: strings.toUpper(v: "𐐨ǆ"), want: "𐐀Ǆ")
}

@error("runtime", /cannot convert argument of type string value <nil> to upper case/)
testcase to_upper_refuses_null {
    array.from(rows: [{out: strings.toUpper(v: debug.null(type: "string"))}])
}

testcase to_lower_changes_every_letter {
    testing.assertEqualValues(got: strings.toLower(v: "PUMP 7B"), want: "pump 7b")
    testing.assertEqualValues(got: strings.toLower(v: "ÉTÉ"), want: "été")
}

testcase to_lower_has_no_final_sigma {
    testing.assertEqualValues(got: strings.toLower(v: "ΟΔΟΣ"), want: "οδοσ")
}

testcase to_lower_drops_the_dot_of_turkish_i {
    testing.assertEqualValues(got: strings.toLower(v: "İZMİR"), want: "izmir")
}

@error("runtime", /cannot convert argument of type string value <nil> to upper case/)
testcase to_lower_refuses_null {
    array.from(rows: [{out: strings.toLower(v: debug.null(type: "string"))}])
}

testcase to_title_changes_every_letter {
    testing.assertEqualValues(got: strings.toTitle(v: "pump station"), want: "PUMP STATION")
}

testcase to_title_differs_from_upper_case_for_digraphs_and_georgian {
    testing.assertEqualValues(got: strings.toTitle(v: "ǆ"), want: "ǅ")
    testing.assertEqualValues(got: strings.toTitle(v: "ა"), want: "ა")
    testing.assertEqualValues(got: strings.toUpper(v: "ა"), want: "Ა")
}

testcase title_starts_each_word {
    testing.assertEqualValues(got: strings.title(v: "pump station north"), want: "Pump Station North")
    testing.assertEqualValues(got: strings.title(v: "élan vital"), want: "Élan Vital")
}

testcase title_leaves_other_letters {
    testing.assertEqualValues(got: strings.title(v: "mIXED cASE"), want: "MIXED CASE")
}

testcase title_starts_a_word_after_ascii_punctuation {
    testing.assertEqualValues(got: strings.title(v: "o'neil's co-op"), want: "O'Neil'S Co-Op")
    testing.assertEqualValues(got: strings.title(v: "a.b/c:d"), want: "A.B/C:D")
}

testcase title_keeps_digits_underscores_and_other_symbols_in_the_word {
    testing.assertEqualValues(got: strings.title(v: "3rd floor"), want: "3rd Floor")
    testing.assertEqualValues(got: strings.title(v: "snake_case"), want: "Snake_case")
    testing.assertEqualValues(got: strings.title(v: "«a» x—y"), want: "«a» X—y")
}

testcase equal_fold_ignores_case {
    testing.assertEqualValues(got: strings.equalFold(v: "Flux", t: "fLUX"), want: true)
    testing.assertEqualValues(got: strings.equalFold(v: "ÉTÉ", t: "été"), want: true)
}

testcase equal_fold_tells_other_differences {
    testing.assertEqualValues(got: strings.equalFold(v: "a", t: "ab"), want: false)
    testing.assertEqualValues(got: strings.equalFold(v: "[", t: "{"), want: false)
}

testcase equal_fold_joins_all_cases_of_a_letter {
    testing.assertEqualValues(got: strings.equalFold(v: "ς", t: "σ"), want: true)
    testing.assertEqualValues(got: strings.equalFold(v: "ſ", t: "S"), want: true)
    testing.assertEqualValues(got: strings.equalFold(v: "ß", t: "ẞ"), want: true)
}

testcase equal_fold_never_expands_a_letter {
    testing.assertEqualValues(got: strings.equalFold(v: "straße", t: "STRASSE"), want: false)
}

testcase equal_fold_keeps_turkish_letters_apart {
    testing.assertEqualValues(got: strings.equalFold(v: "İ", t: "i"), want: false)
    testing.assertEqualValues(got: strings.equalFold(v: "ı", t: "I"), want: false)
}
