data = from(bucket: "in") |> range(start: -1h)

data |> min() |> yield(name: "least")
data |> max() |> yield(name: "most")
