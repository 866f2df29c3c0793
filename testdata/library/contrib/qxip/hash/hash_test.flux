import "array"
import "contrib/qxip/hash"
import "internal/debug"
import "strings"
import "testing"

// The 64-bit hashes treat each of these lengths in a way of its own.
texts =
    [0, 3, 4, 8, 9, 16, 17, 32, 33, 64, 65, 129]
        |> array.map(fn: (x) => ({n: x, text: strings.substring(v: strings.repeat(v: "tide 0123/", i: 13), start: 0, end: x)}))
        |> array.from()

testcase md5_is_hexadecimal {
    testing.assertEqualValues(got: hash.md5(v: "tide"), want: "97dc284cf580da5ebef4aa4b47c13dce")
    testing.assertEqualValues(got: hash.md5(v: ""), want: "d41d8cd98f00b204e9800998ecf8427e")
}

testcase sha1_is_hexadecimal {
    testing.assertEqualValues(got: hash.sha1(v: "tide"), want: "17c772d62d6f108c21dedfe0d2ae7f495a8598fa")
}

testcase sha256_hashes_utf8 {
    testing.assertEqualValues(
        got: hash.sha256(v: "é😀"),
        want: "1184d1f608158eea09d297565575892231550c403aaa913008d867a97cfd5c76",
    )
}

testcase b64_is_padded_and_url_safe {
    testing.assertEqualValues(got: hash.b64(v: "t"), want: "dA==")
    testing.assertEqualValues(got: hash.b64(v: "ti"), want: "dGk=")
    testing.assertEqualValues(got: hash.b64(v: "???>>>"), want: "Pz8_Pj4-")
}

testcase xxhash64_is_decimal {
    texts |> map(fn: (r) => ({n: r.n, digest: hash.xxhash64(v: r.text)}))
}

testcase cityhash64_is_decimal {
    texts |> map(fn: (r) => ({n: r.n, digest: hash.cityhash64(v: r.text)}))
}

testcase hmac_is_sha1_in_standard_base64 {
    testing.assertEqualValues(got: hash.hmac(v: "tide", k: "key"), want: "TcS9W/KD2TZKDXK9TgJ/b7MStmc=")
    testing.assertEqualValues(got: hash.hmac(v: "tide", k: ""), want: "8ASsilrSgJq4MhUK4e945nngsxU=")
}

testcase null_passes_through {
    testing.assertEqualValues(got: exists hash.sha256(v: debug.null(type: "string")), want: false)
}

@error("runtime", /hash cannot convert int to md5/)
testcase number_is_refused {
    array.from(rows: [{out: hash.md5(v: 12)}])
}

@error("runtime", /hash cannot convert bytes to b64/)
testcase bytes_are_refused {
    array.from(rows: [{out: hash.b64(v: bytes(v: "a"))}])
}
