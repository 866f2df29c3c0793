import "http"
import "testing"

testcase basic_auth_joins_user_and_password {
    testing.assertEqualValues(got: http.basicAuth(u: "ann", p: "s3cret"), want: "Basic YW5uOnMzY3JldA==")
}

testcase basic_auth_of_nothing_is_a_colon {
    testing.assertEqualValues(got: http.basicAuth(u: "", p: ""), want: "Basic Og==")
}

testcase basic_auth_encodes_utf8 {
    testing.assertEqualValues(got: http.basicAuth(u: "é", p: ""), want: "Basic w6k6")
}

testcase path_escape_hides_separators {
    testing.assertEqualValues(got: http.pathEscape(inputString: "a/b c?d;e,f"), want: "a%2Fb%20c%3Fd%3Be%2Cf")
}

testcase path_escape_keeps_what_a_segment_allows {
    testing.assertEqualValues(got: http.pathEscape(inputString: "a-_.~$&+=:@"), want: "a-_.~$&+=:@")
}

testcase path_escape_encodes_each_utf8_byte {
    testing.assertEqualValues(got: http.pathEscape(inputString: "é"), want: "%C3%A9")
}

testcase path_escape_escapes_an_escape_again {
    testing.assertEqualValues(got: http.pathEscape(inputString: "%20"), want: "%2520")
}
