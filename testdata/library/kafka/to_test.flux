import "array"
import "kafka"
import "testing"

option testing.tags = ["fluxtest"]

brokers = ["a.example:9092", "b.example:9092"]
points = array.from(
    rows: [
        {_measurement: "heat", _time: 2024-05-01T00:00:00Z, unit: "u1", on: true, _value: 1.5},
        {_measurement: "heat", _time: 2024-05-01T00:00:10Z, unit: "u2", on: false, _value: 2.0},
    ],
)

testcase to_sends_a_message_for_each_row {
    points |> kafka.to(brokers: brokers, topic: "plant")
}

testcase to_takes_the_name_from_a_column {
    points |> kafka.to(brokers: brokers, topic: "plant", nameColumn: "unit", balancer: "round-robin")
}

testcase to_takes_a_name_tags_fields_and_a_time {
    points
        |> rename(columns: {_time: "at"})
        |> kafka.to(
            brokers: brokers,
            topic: "plant",
            name: "boilers",
            timeColumn: "at",
            tagColumns: ["unit"],
            valueColumns: ["on"],
        )
}

@error("runtime", /at least one broker is required/)
testcase to_needs_a_broker {
    points |> kafka.to(brokers: [], topic: "plant")
}

@error("runtime", /invalid topic name/)
testcase to_needs_a_topic {
    points |> kafka.to(brokers: brokers, topic: "")
}
