from(bucket: "in")
    |> range(start: -1h)
    |> filter(fn: (r) => r._value > params.above and contains(value: r.host, set: params.hosts))
