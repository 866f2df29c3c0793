const TASK = `option task = {name: "downsample cpu", every: 1h}

from(bucket: "telegraf")
    |> range(start: -task.every)
    |> filter(fn: (r) => r._measurement == "cpu" and r._field == "usage_user")
    |> aggregateWindow(every: 30m, fn: mean)
    |> to(bucket: "telegraf_30m")
`;

const FIXTURE = `# Line protocol: a point every 15 minutes from 2024-03-10T11:00:00Z. A CSV export would do too.
cpu,host=web1 usage_user=10 1710068400000000000
cpu,host=web1 usage_user=20 1710069300000000000
cpu,host=web1 usage_user=60 1710070200000000000
cpu,host=web1 usage_user=90 1710071100000000000
`;

const starterTest = (task: string): string => `import "array"
import "fluxtest"
import "testing"

option now = () => 2024-03-10T12:00:00Z

fluxtest.bucket(name: "telegraf", file: "data/cpu.lp")
fluxtest.bucket(name: "telegraf_30m")

testcase writes_half_hour_means {
    fluxtest.run(file: ${task})

    want =
        array.from(
            rows: [
                {_time: 2024-03-10T11:30:00Z, _value: 15.0},
                {_time: 2024-03-10T12:00:00Z, _value: 75.0},
            ],
        )

    fluxtest.written(bucket: "telegraf_30m")
        |> keep(columns: ["_time", "_value"])
        |> testing.diff(want: want)
}
`;

export const STARTER_TASK = "tasks/downsample.flux";

/** A task, and the files that test it by their paths from the folder of tests. `task` is its path there, quoted. */
export function starterProject(task: string): { task: string; tests: Readonly<Record<string, string>> } {
  return { task: TASK, tests: { "downsample_test.flux": starterTest(task), "data/cpu.lp": FIXTURE } };
}
