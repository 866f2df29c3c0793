from(bucket: "in") |> range(start: -${span}) |> filter(fn: (r) => r.host == "$host")
