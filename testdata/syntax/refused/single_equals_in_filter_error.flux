import "array"
array.from(rows: [{site: "oslo"}])
    |> filter(fn: (r) => r.site = "oslo")
