import "csv"

csv.from(file: "metrics.csv")
    |> count()
