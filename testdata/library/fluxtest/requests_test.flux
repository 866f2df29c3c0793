import "experimental/mqtt"
import "fluxtest"
import "http"
import "testing"

option testing.tags = ["fluxtest"]

url = "https://hooks.example/in"

testcase requests_has_a_column_for_each_header {
    http.post(url: url, headers: {"content-type": "text/plain"}, data: bytes(v: "hello"))
    mqtt.publish(broker: "tcp://broker.example:1883", topic: "plant", message: "hot")
    fluxtest.requests()
}

testcase requests_is_a_snapshot {
    http.post(url: url + "/first")
    sent = fluxtest.requests()
    http.post(url: url + "/second")
    sent
}

testcase requests_counts_zero_when_nothing_was_sent {
    fluxtest.requests() |> count(column: "url")
}
