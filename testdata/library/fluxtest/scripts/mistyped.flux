from(bucket: "in") |> range(start: -1h) |> limit(n: "ten")
