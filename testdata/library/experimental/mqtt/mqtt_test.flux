import "array"
import "experimental/mqtt"
import "testing"

option testing.tags = ["fluxtest"]

broker = "tcp://broker.example:1883"
points = array.from(
    rows: [
        {_measurement: "heat", _time: 2024-05-01T00:00:00Z, unit: "u1", on: true, _value: 1.5},
        {_measurement: "heat", _time: 2024-05-01T00:00:10Z, unit: "u2", on: false, _value: 2.0},
    ],
)

testcase publish_records_a_message {
    testing.assertEqualValues(got: mqtt.publish(broker: broker, topic: "plant/u1", message: "hot"), want: true)
}

testcase publish_records_its_settings_and_not_the_password {
    testing.assertEqualValues(
        got: mqtt.publish(
            broker: broker,
            topic: "plant/u1",
            message: "hot",
            qos: 1,
            retain: true,
            clientid: "task",
            username: "ann",
            password: "pw",
            timeout: 2s,
        ),
        want: true,
    )
}

@error("runtime", /empty topic/)
testcase publish_refuses_an_empty_topic {
    mqtt.publish(broker: broker, topic: "", message: "hot")
}

@error("runtime", /empty message/)
testcase publish_refuses_an_empty_message {
    mqtt.publish(broker: broker, topic: "plant", message: "")
}

@error("runtime", /password required with username/)
testcase publish_needs_a_password_with_a_username {
    mqtt.publish(broker: broker, topic: "plant", message: "hot", username: "ann")
}

testcase to_sends_a_table_as_one_message {
    points |> mqtt.to(broker: broker)
}

testcase to_makes_the_topic_of_name_and_tags {
    points |> group(columns: ["unit"]) |> mqtt.to(broker: broker, tagColumns: ["unit"], valueColumns: ["on", "_value"])
}

testcase to_takes_every_setting {
    points
        |> rename(columns: {_time: "at"})
        |> mqtt.to(
            broker: broker,
            topic: "plant",
            name: "boilers",
            timeColumn: "at",
            qos: 1,
            retain: true,
            clientid: "task",
            username: "ann",
            password: "pw",
            timeout: 2s,
        )
}

@error("runtime", /could not get time column/)
testcase to_needs_a_time {
    points |> mqtt.to(broker: broker, timeColumn: "at")
}

@error("runtime", /no serializable fields/)
testcase to_needs_a_field {
    points |> mqtt.to(broker: broker, valueColumns: ["absent"])
}

@error("runtime", /invalid name/)
testcase to_needs_a_name {
    points |> drop(columns: ["_measurement"]) |> mqtt.to(broker: broker)
}

@error("runtime", /invalid type for tag column: bool/)
testcase to_refuses_a_tag_that_is_no_string {
    points |> mqtt.to(broker: broker, tagColumns: ["on"])
}
