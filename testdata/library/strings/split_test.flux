import "array"
import "internal/debug"
import "strings"
import "testing"

// Brackets around each part show the empty ones.
show = (parts=<-) => strings.joinStr(arr: parts |> array.map(fn: (x) => "[${x}]"), v: "")

testcase split_drops_the_separators {
    testing.assertEqualValues(got: strings.split(v: "a::b:c", t: "::") |> show(), want: "[a][b:c]")
}

testcase split_keeps_empty_parts {
    testing.assertEqualValues(got: strings.split(v: ";a;;", t: ";") |> show(), want: "[][a][][]")
}

testcase split_of_the_empty_string_has_one_part {
    testing.assertEqualValues(got: strings.split(v: "", t: ";") |> show(), want: "[]")
}

testcase split_on_the_empty_string_gives_code_points {
    testing.assertEqualValues(got: strings.split(v: "a😀é", t: "") |> show(), want: "[a][😀][é]")
    testing.assertEqualValues(got: length(arr: strings.split(v: "", t: "")), want: 0)
}

@error("runtime", /expected argument "v" to be of type string, got type string value <nil>/)
testcase split_refuses_null {
    array.from(rows: [{out: strings.split(v: debug.null(type: "string"), t: ";") |> show()}])
}

testcase split_after_keeps_the_separators {
    testing.assertEqualValues(got: strings.splitAfter(v: "a;b;c", t: ";") |> show(), want: "[a;][b;][c]")
}

testcase split_after_a_final_separator_gives_an_empty_part {
    testing.assertEqualValues(got: strings.splitAfter(v: "一、二、", t: "、") |> show(), want: "[一、][二、][]")
}

testcase split_n_leaves_the_rest_in_the_last_part {
    testing.assertEqualValues(got: strings.splitN(v: "a=b=c=d", t: "=", i: 2) |> show(), want: "[a][b=c=d]")
    testing.assertEqualValues(got: strings.splitN(v: "a=b", t: "=", i: 1) |> show(), want: "[a=b]")
}

testcase split_n_of_zero_gives_no_parts {
    testing.assertEqualValues(got: length(arr: strings.splitN(v: "a=b", t: "=", i: 0)), want: 0)
}

testcase split_n_takes_a_negative_or_large_count {
    testing.assertEqualValues(got: strings.splitN(v: "a=b=c", t: "=", i: -1) |> show(), want: "[a][b][c]")
    testing.assertEqualValues(got: strings.splitN(v: "abc", t: "", i: 7) |> show(), want: "[a][b][c]")
}

testcase split_after_n_leaves_the_rest_in_the_last_part {
    testing.assertEqualValues(got: strings.splitAfterN(v: "a/b/c/", t: "/", i: 2) |> show(), want: "[a/][b/c/]")
    testing.assertEqualValues(got: strings.splitAfterN(v: "αβγ", t: "", i: 2) |> show(), want: "[α][βγ]")
}

testcase join_str_puts_the_separator_between {
    testing.assertEqualValues(got: strings.joinStr(arr: ["a", "b", "c"], v: "--"), want: "a--b--c")
    testing.assertEqualValues(got: strings.joinStr(arr: ["", ""], v: "😀"), want: "😀")
}

testcase join_str_of_one_or_none_has_no_separator {
    testing.assertEqualValues(got: strings.joinStr(arr: ["a"], v: "-"), want: "a")
    testing.assertEqualValues(got: strings.joinStr(arr: [], v: "-"), want: "")
}

@error("runtime", /expected elements of argument "arr" to be of type string, got type string value <nil>/)
testcase join_str_refuses_a_null_element {
    array.from(rows: [{out: strings.joinStr(arr: ["a", debug.null(type: "string")], v: "-")}])
}
