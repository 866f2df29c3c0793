import "array"
import "http"
import "influxdata/influxdb/secrets"
import "json"

key = secrets.get(key: "API_KEY")

http.post(
    url: "https://api.example/${http.pathEscape(inputString: key)}",
    headers: {Authorization: http.basicAuth(u: "bot", p: key)},
    data: json.encode(v: {key}),
)
array.from(rows: [{_time: now(), _measurement: "audit", _field: "note", _value: "used ${key}", key: key}])
    |> to(bucket: "out")
    |> yield()
