from(bucket: "in") |> range(start: -1h) |> mean(column: "load")
