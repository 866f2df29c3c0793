import "array"
import "experimental/oee"

events =
    array.from(
        rows: [
            {_time: 2024-05-01T10:00:00Z, state: "running", partCount: 100, badCount: 10},
            {_time: 2024-05-01T10:30:00Z, state: "stopped", partCount: 130, badCount: 13},
            {_time: 2024-05-01T10:45:00Z, state: "running", partCount: 140, badCount: 14},
        ],
    )
shift = events |> range(start: 2024-05-01T10:00:00Z, stop: 2024-05-01T11:00:00Z)
rate = (tables=<-) => tables |> oee.APQ(runningState: "running", plannedTime: 1h, idealCycleTime: 1m)

testcase figures_of_one_line {
    shift |> rate()
}

testcase times_may_be_nanoseconds {
    shift |> oee.APQ(runningState: "stopped", plannedTime: 1800000000000, idealCycleTime: 9000000000)
}

testcase drop_in_a_counter_is_skipped {
    shift |> map(fn: (r) => ({r with partCount: r.partCount % 135})) |> rate()
}

testcase each_line_by_itself {
    union(tables: [shift |> set(key: "line", value: "a"), shift |> limit(n: 2) |> set(key: "line", value: "b")])
        |> group(columns: ["_start", "_stop", "line"])
        |> rate()
}

testcase states_and_parts_from_two_streams {
    oee.computeAPQ(
        productionEvents: shift |> drop(columns: ["partCount", "badCount"]),
        partEvents: shift |> drop(columns: ["state"]),
        runningState: "running",
        plannedTime: 2h,
        idealCycleTime: 30s,
    )
}

@error("runtime", /string == int/)
testcase running_state_must_have_the_type_of_state {
    shift |> oee.APQ(runningState: 1, plannedTime: 1h, idealCycleTime: 1m)
}
