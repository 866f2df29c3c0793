import "fluxtest"
import "socket"
import "testing"

option testing.tags = ["fluxtest"]

url = "tcp://feed.example:7000"

testcase from_is_answered_by_its_url {
    fluxtest.reply(to: url, rows: [{_value: "first"}])
    socket.from(url: url, decoder: "line")
}

@error("runtime", /fluxtest cannot read from a socket/)
testcase from_fails_with_no_reply {
    socket.from(url: url)
}

@error("runtime", /invalid decoder json/)
testcase from_refuses_an_unknown_decoder {
    socket.from(url: url, decoder: "json")
}

@error("runtime", /invalid scheme http/)
testcase from_refuses_another_scheme {
    socket.from(url: "http://feed.example")
}
