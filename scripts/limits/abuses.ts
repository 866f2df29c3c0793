/** Statements that need more time or memory than any machine has, by name. */
export type Abuse = readonly [name: string, statements: string];

const HUGE = 100_000_000_000;
const DEEP = 100_000;
const YEARS = "start: 2020-01-01T00:00:00Z, stop: 2025-01-01T00:00:00Z";
const ENDS = `array.from(rows: [{_time: 2020-01-01T00:00:00Z, _value: 1.0}, {_time: 2024-01-01T00:00:00Z, _value: 2.0}])
  |> range(${YEARS})`;
const LONG = 'strings.repeat(v: "a", i: 50000000)';
const WORLD = "{minLat: -80.0, maxLat: 80.0, minLon: -170.0, maxLon: 170.0}";

export const IMPORTS = [
  ...["array", "csv", "dict", "generate", "interpolate", "join", "json", "regexp", "sql", "strings", "testing"],
  ...["experimental", "experimental/dynamic", "experimental/geo", "fluxtest", "http", "internal/gen"],
];

/** `v0 = first`, then sixty more, each made from the one before, which `next` calls `@`. */
function doubled(first: string, next: string, times = 60): string {
  const later = Array.from({ length: times }, (_, level) => `v${level + 1} = ${next.replaceAll("@", `v${level}`)}`);
  return [`v0 = ${first}`, ...later].join("\n");
}

const rows = (count: number): string => `generate.from(count: ${count}, fn: (n) => n, ${YEARS})`;
const floats = (count: number): string => `linearBins(start: 0.0, width: 1.0, count: ${count})`;
const ARRAYS = doubled("[1]", "[@, @]");
const SAME_KEY = `a = gen.tables(n: 100000, tags: []) |> map(fn: (r) => ({r with k: 1, _time: 2020-01-01T00:00:00Z}))
b = a |> limit(n: 100000)`;
const WIDE = Array.from({ length: 300 }, (_, index) => `c${index}: r._value + ${index}.0`).join(", ");

export const ABUSES: readonly Abuse[] = [
  ["parentheses", `x = ${"(".repeat(DEEP)}1${")".repeat(DEEP)}`],
  ["brackets", `x = ${"[".repeat(DEEP)}1${"]".repeat(DEEP)}`],
  ["braces", `x = ${"{a: ".repeat(DEEP)}1${"}".repeat(DEEP)}`],
  ["operator_chain", `x = 1${" + 1".repeat(DEEP)}`],
  ["prefix_chain", `x = ${"not ".repeat(DEEP)}true`],
  ["pipe_chain", `${ENDS}${" |> first()".repeat(DEEP)}`],
  ["else_if_chain", `x = ${"if false then 1 else ".repeat(DEEP)}2`],
  ["interpolation", `x = ${'"${'.repeat(DEEP)}1${'}"'.repeat(DEEP)}`],
  ["call_chain", `${doubled("() => 1", "() => @()", 20_000)}\nx = v20000()`],
  ["window", `${ENDS} |> window(every: 1ns, createEmpty: true)`],
  ["window_overlap", `${ENDS} |> window(every: 1ns, period: 1y)`],
  ["aggregate_window", `${ENDS} |> aggregateWindow(every: 1ns, fn: mean)`],
  ["timed_moving_average", `${ENDS} |> timedMovingAverage(every: 1ns, period: 1y)`],
  ["interpolate_linear", `${ENDS} |> interpolate.linear(every: 1ns)`],
  ["generate_from", rows(HUGE)],
  ["gen_tables", `gen.tables(n: ${HUGE})`],
  ["gen_tables_tags", `gen.tables(n: 1, tags: [{name: "a", cardinality: ${HUGE}}])`],
  ["many_tables", 'gen.tables(n: 1, tags: [{name: "a", cardinality: 4000}, {name: "b", cardinality: 4000}])'],
  ["strings_repeat", `x = strings.repeat(v: "a", i: ${HUGE})`],
  ["strings_split", `x = strings.split(v: ${LONG}, t: "")`],
  ["strings_replace", `x = strings.replaceAll(v: strings.repeat(v: "a", i: 100000), t: "a", u: ${LONG})`],
  ["linear_bins", `x = ${floats(HUGE)}`],
  ["logarithmic_bins", `x = logarithmicBins(start: 1.0, factor: 2.0, count: ${HUGE})`],
  ["holt_winters", `${ENDS} |> holtWinters(n: ${HUGE}, interval: 1y)`],
  ["holt_winters_interval", `${ENDS} |> holtWinters(n: 1, interval: 1ns)`],
  ["geo_level", `x = geo.getGrid(region: ${WORLD}, level: 30, units: {distance: "km"})`],
  ["geo_size", `x = geo.getGrid(region: ${WORLD}, minSize: ${HUGE}, maxSize: ${HUGE}, units: {distance: "km"})`],
  ["calls_double", `${doubled("() => 1", "() => @() + @()")}\nx = v60()`],
  ["calls_compose", `${doubled("(v) => v + 1", "(v) => @(v: @(v: v))")}\nx = v60(v: 1)`],
  [
    "calls_in_map",
    `${doubled("(v) => v + 1", "(v) => @(v: @(v: v))")}\n${rows(99)} |> map(fn: (r) => ({a: v60(v: r._value)}))`,
  ],
  [
    "calls_nest",
    `a = ${floats(100_000)}\nx = a |> array.filter(fn: (x) => length(arr: a |> array.filter(fn: (x) => false)) > 0)`,
  ],
  ["types_double", doubled("(v) => ({a: v, b: v})", "(v) => @(v: @(v: v))")],
  ["records_double", doubled("{a: 1}", "{a: @, b: @}")],
  ["strings_double", doubled('"a"', "@ + @")],
  ["interpolations_double", doubled('"a"', '"${@}${@}"')],
  ["arrays_double", doubled("[1]", "array.concat(arr: @, v: @)")],
  ["display", `${ARRAYS}\nx = display(v: v60)`],
  ["display_dictionaries", `${doubled("[1: 1]", "[1: @, 2: @]")}\nx = display(v: v60)`],
  ["display_doubles", doubled('"a"', "display(v: [@, @])")],
  ["json_encode", `${ARRAYS}\nx = json.encode(v: v60)`],
  ["json_escapes_double", doubled('"a"', "string(v: json.encode(v: @))")],
  ["dynamic", `${ARRAYS}\nx = dynamic.dynamic(v: v60)`],
  [
    "dynamic_records",
    `${doubled("dynamic.dynamic(v: 1)", "dynamic.dynamic(v: {a: @, b: @})")}\nx = dynamic.jsonEncode(v: v60)`,
  ],
  ["equality", `${ARRAYS}\nx = v60 == v60`],
  ["union_doubles", `${doubled(ENDS, "union(tables: [@, @ |> timeShift(duration: 1s)])")}\nv60`],
  ["plan_doubles", `${doubled("(t=<-) => t |> first()", "(t=<-) => t |> @() |> @()")}\n${ENDS} |> v60()`],
  ["join", `${SAME_KEY}\njoin.inner(left: a, right: b, on: (l, r) => l.k == r.k, as: (l, r) => l)`],
  ["experimental_join", `${SAME_KEY}\nexperimental.join(left: a, right: b, fn: (left, right) => left)`],
  [
    "pivot",
    `${rows(100_000)} |> map(fn: (r) => ({r with k: string(v: r._value)})) |> pivot(rowKey: ["_time"], columnKey: ["k"], valueColumn: "_value")`,
  ],
  ["wide_table", `gen.tables(n: 2000000, tags: []) |> map(fn: (r) => ({r with ${WIDE}}))`],
  ["many_arrays", `x = ${floats(1000)} |> array.map(fn: (x) => ${floats(5_000_000)})`],
  ["many_strings", `s = ${LONG}\nx = ${floats(1000)} |> array.map(fn: (x) => bytes(v: s))`],
  [
    "long_cells",
    `s = ${LONG}\n${rows(1000)} |> map(fn: (r) => ({k: s + string(v: r._value)})) |> sort(columns: ["k"]) |> count(column: "k")`,
  ],
  ["long_output", `s = ${LONG}\n${rows(100_000)} |> set(key: "s", value: s)`],
  [
    "sql_rows",
    'sql.from(driverName: "sqlite3", dataSourceName: ":memory:", query: "WITH RECURSIVE c(x) AS (SELECT 1 UNION ALL SELECT x FROM c) SELECT hex(zeroblob(9999)) FROM c")',
  ],
  [
    "many_cells",
    `${rows(1_000_000)} |> map(fn: (r) => ({${Array.from({ length: 40 }, (_, index) => `c${index}: r._value`)}}))`,
  ],
  [
    "many_requests",
    `b = bytes(v: ${LONG})\nx = ${floats(1000)} |> array.map(fn: (x) => http.post(url: "http://example.com", data: b))`,
  ],
  ["many_points", 'fluxtest.bucket(name: "b", file: "points.csv.gz")'],
  ["gzip_fixture", 'fluxtest.bucket(name: "b", file: "bomb.lp.gz")'],
];
