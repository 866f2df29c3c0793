option task = {name: "helpers", every: 5m}

limitPercent = 80.0
isHigh = (value) => value > limitPercent
percent = (tables=<-) => tables |> map(fn: (r) => ({r with _value: r._value / 100.0}))

from(bucket: "never read") |> range(start: -task.every) |> percent()
