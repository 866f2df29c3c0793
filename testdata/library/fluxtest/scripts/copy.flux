import "influxdata/influxdb/tasks"

option task = {name: "copy", every: 1h}

from(bucket: "in")
    |> range(start: tasks.lastSuccess(orTime: -task.every))
    |> to(bucket: "out")
