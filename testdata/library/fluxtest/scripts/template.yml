apiVersion: influxdata.com/v2alpha1
kind: Task
metadata:
  name: eager-noyce-1
spec:
  name: Half-hourly maximum
  every: 30m0s
  offset: 1m0s
  query: |-
    from(bucket: "in")
        |> range(start: -task.every)
        |> max()
        |> set(key: "task", value: task.name)
        |> to(bucket: "out")
---
apiVersion: influxdata.com/v2alpha1
kind: CheckThreshold
metadata:
  name: brave-wu-2
spec:
  name: CPU check
  every: 45m0s
  query: |-
    from(bucket: "in")
      |> range(start: v.timeRangeStart, stop: v.timeRangeStop)
      |> filter(fn: (r) => r["_field"] == "user")
      |> aggregateWindow(every: 45m, fn: mean, createEmpty: false)
      |> yield(name: "mean")
  statusMessageTemplate: "Check: ${ r._check_name } is: ${ r._level }"
  tags:
    - key: team
      value: ops
  thresholds:
    - level: CRIT
      type: greater
      value: 40
    - level: WARN
      type: inside_range
      min: 20
      max: 40
---
apiVersion: influxdata.com/v2alpha1
kind: CheckDeadman
metadata:
  name: quiet-bell-5
spec:
  name: Silence
  every: 1m0s
  level: CRIT
  staleTime: 2h0m0s
  timeSince: 20m0s
  query: |-
    from(bucket: "in")
      |> range(start: v.timeRangeStart, stop: v.timeRangeStop)
      |> filter(fn: (r) => r["_field"] == "user")
  statusMessageTemplate: "${ r.host } is silent: ${ r.dead }"
---
apiVersion: influxdata.com/v2alpha1
kind: Variable
metadata:
  name: calm-shaw-3
spec:
  name: host
  type: constant
  values:
    - web1
    - web.2
---
apiVersion: influxdata.com/v2alpha1
kind: Dashboard
metadata:
  name: bold-cray-4
spec:
  name: Hosts
  charts:
    - kind: Single_Stat
      name: Latest
      queries:
        - query: |-
            from(bucket: "in")
              |> range(start: v.timeRangeStart, stop: v.timeRangeStop)
              |> filter(fn: (r) => r.host == v.host)
              |> last()
