import type { CodeEntry } from "./catalogue.js";

/** Where production fails, or may answer otherwise. */
export const HAZARDS = {
  "all-not-offered": {
    means:
      "A Grafana variable is saved as All, and has no `includeAll`. fluxtest takes every option, and Grafana only the first.",
    example: '{"name": "host", "query": "a,b", "current": {"value": "$__all"}}',
    mend: 'Give the variable `"includeAll": true`, or save another selection.',
  },
  "always-fails": {
    means:
      "`check` finds that InfluxDB refuses a script whatever the data: two results have one name, a stream is stated after it was read, or a range ends before it starts. In a run that is an error.",
    example: 'from(bucket: "b") |> range(start: 1h)',
    mend: "Give each result its own name with `yield`. Write a time before now with a minus: `-1h`.",
  },
  "arrival-order": {
    means:
      "The answer depends on the order of rows that `group` or `map` merges, after `limit`, a running function or `aggregateWindow` has passed them on in parts. InfluxDB takes the parts as they arrive, and fluxtest table by table.",
    example: 'group(columns: ["room"]) |> cumulativeSum() |> group() |> last()',
    mend: "After the merge, sort by enough columns to break every tie.",
  },
  "cloud-params": {
    means:
      "A request to `serve --http` has `params`, and its query reads them. InfluxDB Cloud takes them. InfluxDB 2.9 ignores them, and so fails.",
    example: '{"query": "from(bucket: params.bucket) |> range(start: -1h)", "params": {"bucket": "b"}}',
    mend: "Send the values in `extern`, or put them in with a client's `flux` template. If you run on Cloud, allow it.",
  },
  "crashing-argument": {
    means:
      "An argument crashes InfluxDB on this data: a negative `period` at least as long as `every`, a `startColumn` or `stopColumn` that holds no times, a line of one point in `geo`, or the literal `[]` in `dict.fromList`. fluxtest gives the natural answer.",
    example: "window(every: 1h, period: -1h)",
    mend: "Write the same thing another way, as the hint says: here, `period: 1h, offset: -1h`.",
  },
  "crashing-null": {
    means:
      "A null crashes InfluxDB. Most often a row function names a record or an array from outside that holds one, even in a field that it does not read. So does a null time in `truncateTimeColumn`, a null in the group key in `fill(usePrevious: true)` and PagerDuty's key, and a second column of numbers, which `tripleExponentialDerivative` empties.",
    example:
      "latest = data |> findRecord(fn: (key) => true, idx: 0) // one cell is null\ndata |> filter(fn: (r) => r.host == latest.host)",
    mend: "`fill` the column, `drop` it, or leave those rows out first.",
  },
  "cut-windows": {
    means:
      "`aggregateWindow` with `count`, `sum` or `mean` has `timeSrc: \"_start\"`, and overlapping windows or a row at the range's stop, whose window is cut to the range's start. In a table of several buffers (see `last-buffer`), InfluxDB mixes up their totals.",
    example: 'aggregateWindow(every: 1d, period: 3d, fn: sum, timeSrc: "_start")',
    mend: "Make the table one buffer with `tail` and an `n` above any count of rows, or leave out `timeSrc`.",
  },
  "databases-fail": {
    means:
      "InfluxDB 2.9 answers `v1.databases()` with an internal error. fluxtest lists the mappings that follow from the buckets' names.",
    example: "v1.databases()",
    mend: "Use `buckets()`.",
  },
  "duplicate-column": {
    means:
      "`stateCount`, `stateDuration`, `stateTracking`, `experimental.unpivot`, `experimental.alignTime` or `statsmodels.linearRegression` adds a column that the table has. InfluxDB gives two of that name, or crashes. fluxtest keeps one.",
    example: "stateCount(fn: (r) => r.up) |> stateCount(fn: (r) => r.busy)",
    mend: "Give the new column another name, or drop the old one first.",
  },
  "empty-table": {
    means:
      "A table with no rows crashes InfluxDB: one that `findRecord` finds, or one that `events.duration` gets without `stop`, as after `derivative` of a single point. fluxtest gives an empty record, or an empty table.",
    example: 'filter(fn: (r) => r._value > 90.0, onEmpty: "keep") |> findRecord(fn: (key) => true, idx: 0)',
    mend: "Put `filter(fn: (r) => exists r._value)` before it, which drops empty tables. `findColumn` is safe.",
  },
  "endless-fill": {
    means:
      "`table.fill()` follows `first`, `last`, `min` or `max` over windows that storage makes without `createEmpty`. InfluxDB gives rows for ever.",
    example: 'from(bucket: "b") |> range(start: -1h) |> window(every: 20m) |> last() |> table.fill()',
    mend: "Give `window` `createEmpty: true`, or leave out `table.fill()`.",
  },
  "estimated-quantile": {
    means:
      "`quantile` or `median` estimates from more than 8 × `compression` rows, 8,000 by default, that repeat values. InfluxDB's estimate depends on an unstable sort. On random tables of twelve distinct values, ours was up to 1.5% of their range away by default, and 3% with a `compression` of 5 or 20.",
    example: "median()",
    mend: 'Give `method: "exact_mean"`.',
  },
  "ignored-setting": {
    means:
      "InfluxDB saves a task, a check or a notification rule with this setting, and does not follow it: an unknown task option, a tag rule's operator other than `equal`, an endpoint's method other than POST, or a duration or a threshold that it cannot read. fluxtest does as InfluxDB does.",
    example: 'option task = {name: "downsample", every: 1h, ofset: 5m}',
    mend: "Correct the setting, or remove it.",
  },
  "inactive-task": {
    means:
      "`fluxtest.schedule` runs a task, a check or a notification rule that is saved as inactive. InfluxDB would not.",
    example: "status: inactive",
    mend: "Make it active, or allow this code if it is switched on when it is deployed.",
  },
  "inner-function": {
    means:
      "A function is written inside a row function. InfluxDB reads its parameter as the variable of that name outside, or fails where columns make up a dictionary's keys or the `set` of `contains`.",
    example: "x = 5\ndata |> map(fn: (r) => ({r with all: array.map(arr: [1, 2], fn: (x) => x + 1)[0]}))",
    mend: "Define the function outside, and pass it the columns.",
  },
  "join-order": {
    means:
      "The answer depends on the order of rows that have equal `on` cells in `join()`. InfluxDB does not keep that order in a table of more than 12 rows that is not sorted by those columns.",
    example: 'join(tables: {readings, rooms}, on: ["room"]) |> last()',
    mend: "Sort each side by the `on` columns before the join, or sort its result by enough columns to break every tie.",
  },
  "last-buffer": {
    means:
      "`findRecord` or `getRecord` reads a table that InfluxDB holds in several buffers, and it counts `idx` from the start of the last. A table has several after a shard boundary, past 1,000 rows, after a `join` function, and after `group`, `keep` or `drop` merged it. `limit` can leave the last one empty.",
    example: 'from(bucket: "b") |> range(start: -14d) |> limit(n: 1) |> findRecord(fn: (key) => true, idx: 0)',
    mend: "Choose the row with `first()` or `last()`, or make the table one buffer with `tail` and an `n` above any count of rows. `findColumn` is safe.",
  },
  "last-success": {
    means:
      "A test gives `lastSuccess`. InfluxDB gives `tasks.lastSuccess` its `orTime` on every run, unless the server's flag `injectLatestSuccessTime` is on.",
    example: 'fluxtest.run(file: "copy.flux", lastSuccess: -3h)',
    mend: "Leave it out. If your server has that flag, say so with `features: {injectLatestSuccessTime: true}`.",
  },
  "leaked-value-test": {
    means:
      "A filter that storage runs tests `_value` for some series and not for others. InfluxDB applies the test to the others too, from their second shard on. fluxtest loses the same points.",
    example: 'filter(fn: (r) => r._field == "temp" or r._value > 1000.0)',
    mend: "Write `float(v: r._value)`, so that the test runs in memory.",
  },
  "mixed-columns": {
    means:
      "Tables with different columns meet in `set` or in a function of the `join` package. `set` mixes their columns up, loses some, or fails. A join crashes on a column that its first table lacks, and pads unmatched rows with the first table's types.",
    example: 'pivot(rowKey: ["_time"], columnKey: ["_field"], valueColumn: "_value") |> set(key: "host", value: "all")',
    mend: "Write `set` as `map`. Before a join, give all tables of a side the same columns, with `keep` or `fill`.",
  },
  "never-returned": {
    means:
      "A point has a tag named `_time`, or a measurement with a backslash before `=`, a quote, a comma or a space. InfluxDB takes such a point and never returns it, so fluxtest leaves it out.",
    example: "disk\\=ssd used=1",
    mend: "Rename the tag, or remove the backslash: `=` and quotes need none in a measurement.",
  },
  "no-file-system": {
    means:
      "A script under test calls `csv.from` with a file, or `v1.json` at all. InfluxDB has no file system for queries, and fails.",
    example: 'csv.from(file: "rates.csv")',
    mend: "Give the text as `csv`, or write the data to a bucket. If the script is for the `flux` command, allow it.",
  },
  "no-record-v": {
    means:
      "A Grafana query uses `v` other than in the six texts that Grafana replaces, so it fails there. It runs here only because the test gives `v`.",
    example: "filter(fn: (r) => r.host == v.host)",
    mend: 'Make it a dashboard variable, and write `"${host}"`.',
  },
  "null-field": {
    means:
      "`to` meets a row with null in `_field`, and InfluxDB crashes. A selector in `aggregateWindow` leaves such a row for each empty window, unless `_field` is in the group key.",
    example: 'group() |> aggregateWindow(every: 1h, fn: max) |> to(bucket: "b")',
    mend: "Keep `_field` in the group key, set `createEmpty: false`, or filter by `exists r._field`.",
  },
  "null-in-join": {
    means:
      "A function of the `join` package meets null in a column of `on`. In InfluxDB, one on the right makes other rows miss their partners, and several on the left change places. In fluxtest a null matches nothing, and affects no other row.",
    example: "join.inner(left, right, on: (l, r) => l.rack == r.rack, as: (l, r) => ({l with site: r.site}))",
    mend: "Before the join, `fill` that column, or leave those rows out.",
  },
  "null-time": {
    means:
      "`aggregateWindow` with `count`, `sum` or `mean` reads a row whose `_time` is null. InfluxDB can then leave other rows out of their windows.",
    example:
      "window(every: 1m, createEmpty: true) |> last() |> table.fill() |> group() |> aggregateWindow(every: 1h, fn: sum)",
    mend: "Put `filter(fn: (r) => exists r._time)` before it.",
  },
  "redefined-name": {
    means:
      "InfluxDB looks a name up when it is read, and a saved option follows the option. So a function that wraps the old meaning of its own name calls itself until the server is out of memory, and a record, an array or an argument sees what an option is set to later. fluxtest uses the old meaning.",
    example: "mean = (tables=<-) => tables |> toFloat() |> mean()",
    mend: "Give the new function another name. Set options first, and write out what the old value did.",
  },
  "repeated-windows": {
    means:
      "Windows follow a `union` of different stored ranges of one series. InfluxDB passes some on before it has read both ranges, and so gives them twice. So does a `range` that gives both sides one key, and `aggregateWindow` with `count`, `sum` or `mean` after overlapping windows of which one spans the whole range.",
    example: "union(tables: [archive, recent]) |> aggregateWindow(every: 1d, fn: max)",
    mend: 'Put `drop(columns: ["_start", "_stop"]) |> sort(columns: ["_time"])` after the union.',
  },
  "reserved-tag": {
    means:
      "A series that was read has a tag named `_start`, `_stop` or `_value`. InfluxDB gives two columns of that name, or crashes.",
    example: "disk,_start=today used=1",
    mend: "Write the tag under another name.",
  },
  "restarts-at-buffer": {
    means:
      "`mode`, `chandeMomentumOscillator` or `kaufmansER` reads a table in several buffers (see `last-buffer`), and starts afresh at each. fluxtest does too, but a server's buffers also depend on its shards' length and on how its files were compacted.",
    example: 'from(bucket: "b") |> range(start: -14d) |> mode()',
    mend: "Make the table one buffer with `tail` and an `n` above any count of rows.",
  },
  "retyped-field": {
    means:
      "A field changes type from one shard to the next and later changes back, within the range of an aggregate that storage runs. InfluxDB may give the later points a row of their own, or leave them out.",
    example: 'from(bucket: "b") |> range(start: -21d) |> max()',
    mend: "Read each stretch of one type with a range of its own.",
  },
  "series-order": {
    means:
      "Storage sorts more than 12 series into groups, which shuffles each group's series, and the answer changes with their order.",
    example: 'from(bucket: "b") |> range(start: -1h) |> group(columns: ["dc"]) |> limit(n: 1)',
    mend: "After `group`, sort by enough columns to break every tie.",
  },
  "shared-stream": {
    means:
      "`union` reads one stream twice, through `yield`, or two steps read `generate.from` directly. InfluxDB gives the rows once, fails or crashes.",
    example: 'union(tables: [data |> yield(name: "a"), data |> yield(name: "b")])',
    mend: "Put one more step on one side of `union`, or right after `generate.from`.",
  },
  "short-table": {
    means:
      "A table has too few rows for a running average. InfluxDB's `movingAverage` gives a table of `n` − 2 rows or fewer twice, so an aggregate or a selector after it fails. The exponential averages and `relativeStrengthIndex` write null into its key columns.",
    example: "movingAverage(n: 10) |> last()",
    mend: "Widen the range or lower `n`. After `movingAverage`, `filter(fn: (r) => exists r._value)` drops the second table.",
  },
  "sqlite-type": {
    means:
      "`sql.from` reads numbers or times from SQLite that crash InfluxDB: from an expression such as `count(*)`, or from a column that is not declared `INT`, `INTEGER`, `BIGINT`, `SMALLINT`, `TINYINT`, `BOOL`, `FLOAT`, `DOUBLE`, `DATE`, `DATETIME` or `TIMESTAMP`. All but the first two must be in upper case. `REAL`, `NUMERIC` and `BOOLEAN` all crash it.",
    example: 'sql.from(driverName: "sqlite3", dataSourceName: "plant.db", query: "SELECT count(*) AS n FROM pumps")',
    mend: "Select `CAST(count(*) AS TEXT)`, and convert it in a `map`.",
  },
  "stale-key": {
    means:
      "In InfluxDB a table's group key and the cells of its key columns come apart, and later steps see one or the other. That happens when `duplicate` replaces a key column, a running function changes one, `last`, `min` or `max` meets null in one, or CSV rows disagree on one. `generate.from` hides bounds in its key, which `union` then sees, and `experimental.diff` does not merge tables that share a key.",
    example: 'window(every: 1h) |> last() |> duplicate(column: "_time", as: "_start")',
    mend: "Take the column out of the key first, with `drop` or `group`, or `fill` its nulls.",
  },
  "time-overflow": {
    means:
      "`date.scale` gives more than 292 years in units up to weeks, or `date.truncate` reads the last day that a time holds, in 2262, in a time zone. Both overflow, and InfluxDB's result is another than ours.",
    example: "date.scale(d: 1h, n: 3000000)",
    mend: "Count in months or years, and stand for an open end with an earlier time.",
  },
  "too-many-points": {
    means:
      "A table has more than ten times the panel's `maxDataPoints` rows, at which Grafana fails. A panel that sets none has as many as it has pixels. Where the panel sets it and the test gives no `v`, this is an error.",
    example: 'from(bucket: "b") |> range(start: -30d)',
    mend: "Add `aggregateWindow(every: v.windowPeriod, …)`, or raise `maxDataPoints`.",
  },
  "two-time-columns": {
    means:
      "`aggregateWindow` with `count`, `sum` or `mean` reads tables that have `_time` in their group key. InfluxDB gives a table for each time, with two `_time` columns, and a later step can crash.",
    example: 'group(columns: ["_time"]) |> aggregateWindow(every: 1h, fn: sum)',
    mend: "Aggregate first and then group by `_time`, or leave `_time` out of the group key.",
  },
  "uncertain-times": {
    means:
      "InfluxDB may run a task at other times than `fluxtest.schedule` does. An `every` in months or years, and an `@every` with a space in it, count from when the task is saved, which a schedule takes to be its `start`. And with a cron that names years, or weekdays together with days or months, InfluxDB can miss runs, add some, or fail to save the task.",
    example: 'option task = {name: "monthly", every: 1mo}',
    mend: 'Use a plain cron, such as `"0 0 1 * *"`.',
  },
  "union-order": {
    means:
      "`union` merges rows from several reads into one table, and the answer changes with their order. InfluxDB takes whichever read is ready first.",
    example: "union(tables: [east, west]) |> last()",
    mend: "After `union`, sort by enough columns to break every tie.",
  },
  "unordered-nan": {
    means:
      "NaN is in a group key, a dictionary's key or the first column of a `sort` of more than 20 rows, or its sign or bits are read. It is neither equal to anything nor in order with it, so InfluxDB's answer depends on its internals.",
    example: "map(fn: (r) => ({r with _value: r.used / r.total})) |> top(n: 5) // 0.0 / 0.0",
    mend: "Leave those rows out first: `filter(fn: (r) => not math.isNaN(f: r._value))`.",
  },
  "unseen-collision": {
    means:
      "`top`, `bottom`, or `sort` and then `limit`, reads a merged table in which a column has two types. fluxtest fails. InfluxDB cuts the table buffer by buffer, so it may fail or give rows.",
    example: 'distinct() |> group(columns: ["host"]) |> bottom(n: 1, columns: ["host"])',
    mend: "Give the column one type first, as with `toFloat()`, or keep `_field` in the group key.",
  },
  "unsorted-key": {
    means:
      "`map` gives a column of the group key cells that are not in ascending order within a table. InfluxDB files those rows under the wrong key, so later aggregates mix them up.",
    example: 'map(fn: (r) => ({r with _field: if r._value > 90.0 then "high" else "low"})) |> count()',
    mend: "Take the column out of the key before `map`, with `group`, and group by it afterwards.",
  },
  "unsorted-tags": {
    means:
      "`to` writes tags in the order of their columns, and the bucket has the same series with its tags in another order. InfluxDB keeps both, so no point is overwritten and a read gives two tables with one key.",
    example:
      'array.from(rows: [{_time: now(), _measurement: "m", zone: "z", host: "a", _field: "f", _value: 1}]) |> to(bucket: "b")',
    mend: "Pivot the fields and write with `influxdb.wideTo`, which sorts the tags.",
  },
} satisfies Record<string, CodeEntry>;
