// Each hazard that needs no storage: a script that meets it on its last line, and one close to it that does not.
import t from "tap";
import { cellsOf, runScript } from "./engines.support.js";

const PACKAGES = [
  ..."array csv date dict experimental generate join math pagerduty slack sql".split(" "),
  ...[
    "contrib/anaisdg/statsmodels",
    "contrib/tomhollingworth/events",
    "experimental/geo",
    "experimental/table",
    "influxdata/influxdb/monitor",
  ],
];
const TYPES = { s: "string", i: "long", f: "double", t: "dateTime:RFC3339" };
const [T0, T1] = ["2020-01-01T00:00:00Z", "2020-01-01T00:00:30Z"];
const RANGE = `range(start: ${T0}, stop: 2020-01-01T00:01:00Z)`;
const FIRST = "findRecord(fn: (key) => true, idx: 0)";

/** Each text is one table, such as `k*s,v:i|a,1;a,2`: its columns, with a star if in the key, and then its rows. */
function from(...tables: string[]): string {
  const blocks = tables.map((table, id) => {
    const [head, rows] = table.split("|");
    const columns = head.split(",");
    return [
      `#datatype,string,long,${columns.map((column) => TYPES[column.at(-1) as keyof typeof TYPES])}`,
      `#group,false,false,${columns.map((column) => column.includes("*"))}`,
      `#default,_result,,${columns.map(() => "")}`,
      `,result,table,${columns.map((column) => column.slice(0, -2))}`,
      ...rows.split(";").map((row) => `,,${id},${row}`),
    ].join("\\n");
  });
  return `csv.from(csv: "${blocks.join("\\n\\n")}\\n")`;
}

const rows = (count: number, row: (index: number) => string) =>
  Array.from({ length: count }, (_, i) => row(i)).join(";");
const series = (count: number) => from(`k*s,_value:f|${rows(count, (i) => `a,${i + 1}`)}`);
const emptied = (tables: string) => `${tables} |> filter(fn: (r) => false, onEmpty: "keep")`;
const show = (value: string) => `array.from(rows: [{v: display(v: ${value})}])`;
const sqlite = (query: string) => `sql.from(driverName: "sqlite3", dataSourceName: ":memory:", query: "${query}")`;
const generated = (count: number, fn: string, start = T0) =>
  `generate.from(count: ${count}, fn: (n) => ${fn}, start: ${start}, stop: 2021-01-01)`;
const joined = (method: string, left: string, right: string) =>
  `join.${method}(left: ${left}, right: ${right}, on: (l, r) => l.k == r.k, as: (l, r) => ({l with b: r.b}))`;
const withImports = (script: string) =>
  PACKAGES.filter((path) => script.includes(`${path.split("/").at(-1)}.`))
    .map((path) => `import "${path}"\n`)
    .join("") + script;

const ONE = from("a:i,b:i|4,2");
const TIMED = from(`_time:t,_value:i|${T0},1;${T1},2`);

/** The code, a script with a gap, and what fills the gap to meet the hazard and to avoid it. */
const CASES: [string, (gap: string) => string, string, string][] = [
  [
    "arrival-order",
    (gap) =>
      `${from("h*s,k:s,_value:i|a,y,1;a,x,2", "h*s,k:s,_value:i|b,x,3;b,y,4")} |> group(columns: ["k"]) |> cumulativeSum() |> group()${gap}`,
    "",
    ' |> sort(columns: ["h", "k"])',
  ],
  [
    "arrival-order",
    (gap) =>
      `${from(...["a", "b"].map((h) => `h*s,_time:t,_value:i|${h},${T0},1;${h},${T1},2`))} |> ${RANGE} |> window(every: 20s) |> aggregateWindow(every: 20s, fn: ${gap}, createEmpty: false) |> group()`,
    "sum",
    "max",
  ],
  [
    "crashing-argument",
    (gap) => `${TIMED} |> ${RANGE} |> window(every: 20s, ${gap})`,
    "period: -20s",
    "period: 20s, offset: -20s",
  ],
  [
    "crashing-argument",
    (gap) => `${TIMED} |> ${RANGE} |> aggregateWindow(every: 20s, period: -30s, fn: ${gap})`,
    "max",
    "sum",
  ],
  ["crashing-argument", (gap) => `${TIMED} |> ${RANGE} |> window(every: 20s, startColumn: "${gap}")`, "_value", "from"],
  [
    "crashing-argument",
    (gap) => show(`dict.fromList(pairs: ${gap})`),
    "[]",
    "array.filter(arr: [{key: 1, value: 2}], fn: (x) => false)",
  ],
  [
    "crashing-argument",
    (gap) => show(`geo.ST_Distance(region: {lat: 1.0, lon: 1.0}, geometry: {linestring: "${gap}"}) > 0.0`),
    "2 2",
    "2 2, 3 3",
  ],
  [
    "crashing-null",
    (gap) => `x = ${from("a:i,n:s|4,")} ${gap} |> ${FIRST}\n${ONE} |> filter(fn: (r) => r.a == x.a)`,
    "",
    '|> drop(columns: ["n"])',
  ],
  [
    "crashing-null",
    (gap) => `x = ${from("a:i,n:s|4,")} |> ${FIRST}\nread = () => x.a\n${ONE} |> filter(fn: (r) => r.a == ${gap})`,
    "x.a",
    "read()",
  ],
  [
    "crashing-null",
    (gap) =>
      `x = ${from(`a:i,b:i|4,1;${gap},1`)} |> findColumn(fn: (key) => true, column: "a")\n${ONE} |> filter(fn: (r) => r.a == x[0])`,
    "",
    "5",
  ],
  ["crashing-null", (gap) => `${from(`_time:t,a:i|${gap},1`)} |> truncateTimeColumn(unit: 1m)`, "", T1],
  [
    "crashing-null",
    (gap) => `${series(3)} |> duplicate(column: "${gap}", as: "copy") |> tripleExponentialDerivative(n: 1) |> max()`,
    "_value",
    "k",
  ],
  ["crashing-null", (gap) => `${from("k*s,a:i|,1")} |> fill(column: "k", ${gap})`, "usePrevious: true", 'value: "x"'],
  [
    "crashing-null",
    (gap) => `${from("k*s,a:i|,1")} ${gap} |> pagerduty.dedupKey()`,
    "",
    '|> fill(column: "k", value: "")',
  ],
  [
    "duplicate-column",
    (gap) => `${TIMED} |> stateCount(fn: (r) => true) |> stateCount(fn: (r) => false${gap})`,
    "",
    ', column: "n"',
  ],
  ["duplicate-column", (gap) => `${from(`_time${gap}t,v:i|${T0},1`)} |> experimental.unpivot()`, "*", ":"],
  ["duplicate-column", (gap) => `${from(`_time:t,${gap}:i|${T0},1`)} |> experimental.alignTime()`, "timeDiff", "v"],
  ["duplicate-column", (gap) => `${from(`${gap}*s,_value:f|a,1;a,2`)} |> statsmodels.linearRegression()`, "N", "k"],
  [
    "empty-table",
    (gap) => `${TIMED} |> ${RANGE} |> limit(n: 1) |> derivative() |> events.duration(${gap})`,
    "",
    `stop: ${T1}`,
  ],
  [
    "empty-table",
    (gap) =>
      `${from(`k*s,_time:t|a,${T0}`, `k*s,_time:t|b,${T1}`)} |> ${RANGE} |> group() |> limit(n: 1)${gap} |> events.duration()`,
    "",
    " |> filter(fn: (r) => exists r._time)",
  ],
  [
    "empty-table",
    (gap) => show(`${emptied(series(1))} ${gap} |> ${FIRST}`),
    "",
    "|> filter(fn: (r) => exists r._value)",
  ],
  [
    "estimated-quantile",
    (gap) => `${generated(900, gap)} |> quantile(q: 0.3, compression: 5.0)`,
    "n * 7 % 12",
    "n * 7 % 901",
  ],
  ["estimated-quantile", (gap) => `${generated(9000, gap)} |> median()`, "n * 7 % 12", "n * 7 % 11"],
  [
    "inner-function",
    (gap) => `${ONE} |> map(fn: (r) => ({r with c: (() => dict.get(dict: [r.a: 1], key: ${gap}, default: 0))()}))`,
    "r.b",
    "4",
  ],
  [
    "inner-function",
    (gap) => `x = 5\n${ONE} |> map(fn: (r) => ({r with c: array.map(arr: [1], fn: (x) => ${gap})[0]}))`,
    "x + 1",
    "2",
  ],
  [
    "inner-function",
    (gap) => `${ONE} |> map(fn: (r) => ({r with c: (() => contains(value: ${gap}, set: [r.a, r.b]))()}))`,
    "r.a",
    "4",
  ],
  [
    "join-order",
    (gap) =>
      `join(tables: {l: ${from(`k:i,a:i|${rows(14, (i) => `${(i + 1) % 3},${i}`)}`)}${gap}, r: ${from("k:i|0;1;2")}}, on: ["k"])`,
    "",
    ' |> sort(columns: ["k"])',
  ],
  [
    "join-order",
    (gap) =>
      `join(tables: {l: ${from(`k:i,a:i|${rows(14, (i) => `${(i + 1) % 3},${i}`)}`)}, r: ${from("k:i|0;1;2")}}, on: ["k"]) |> ${gap}(column: "a")`,
    "first",
    "sum",
  ],
  [
    "mixed-columns",
    (gap) => `${from("k*s,a:i,b:i|x,1,2", gap)} |> experimental.set(o: {k: "z"})`,
    "k*s,a:i|y,2",
    "k*s,b:i,a:i|y,3,4",
  ],
  [
    "mixed-columns",
    (gap) => `${from("k*s,a:i|x,1", "k*s,b:i|y,2")} |> ${gap}`,
    'set(key: "k", value: "z")',
    'map(fn: (r) => ({r with k: "z"}))',
  ],
  [
    "mixed-columns",
    (gap) => `${from("k*s,a:i,b:i|x,1,2", gap)} |> experimental.set(o: {k: "z"})`,
    "k*s,b:i|y,2",
    "k*s,a:i,b:i|y,3,4",
  ],
  [
    "mixed-columns",
    (gap) =>
      joined(
        "inner",
        `${from("g*s,k:i|x,1", "g*s,k:i,c:i|y,1,2")}${gap}`,
        from("g*s,k:i,b:i|x,1,5", "g*s,k:i,b:i|y,1,6"),
      ),
    "",
    ' |> fill(column: "c", value: 0)',
  ],
  [
    "mixed-columns",
    (gap) => joined(gap, from("g*s,k:i|x,1", "g*s,k:i|y,1;y,2"), from("g*s,k:i,b:i|x,1,5", "g*s,k:i,b:f|y,1,6")),
    "left",
    "inner",
  ],
  ["null-in-join", (gap) => joined("inner", from("k:i|1;2"), from(`k:i,b:i|${gap},4;1,5;2,6`)), "", "0"],
  ["null-in-join", (gap) => joined(gap, from("k:i,a:i|,1;,2;1,3"), from("k:i,b:i|1,5")), "left", "inner"],
  [
    "null-time",
    (gap) =>
      `${TIMED} |> ${RANGE} |> window(every: 20s, createEmpty: true) |> last() |> table.fill() |> group()${gap} |> aggregateWindow(every: 20s, fn: sum)`,
    "",
    " |> filter(fn: (r) => exists r._time)",
  ],
  [
    "redefined-name",
    (gap) => `${gap} = (tables=<-) => tables |> mean()\n${TIMED} |> ${gap}()`.replace("\n", " "),
    "mean",
    "average",
  ],
  [
    "redefined-name",
    (gap) =>
      `old = monitor.log option monitor.log = (tables=<-) => tables |> ${gap}() ${from(`_time:t,_measurement*s,v:f|${T0},m,1`)} |> monitor.log()`,
    "old",
    "limit(n: 1) |> group",
  ],
  [
    "redefined-name",
    (gap) => `${gap} x = {url: slack.defaultURL} ${gap ? "" : 'option slack.defaultURL = "u"'} ${show("x.url")}`,
    "",
    'option slack.defaultURL = "u"',
  ],
  [
    "shared-stream",
    (gap) => `s = ${generated(2, "n")}${gap} s |> sum() |> yield(name: "a") s |> count() |> yield(name: "b")`,
    "",
    " |> group()",
  ],
  [
    "shared-stream",
    (gap) => `s = ${ONE}\nunion(tables: [s |> yield(name: "a"), s ${gap} |> yield(name: "b")])`,
    "",
    "|> limit(n: 9)",
  ],
  ["short-table", (gap) => `${series(2)} |> movingAverage(n: ${gap}) |> last()`, "4", "2"],
  ["short-table", (gap) => `${gap} |> exponentialMovingAverage(n: 3)`, emptied(series(1)), series(1)],
  ["short-table", (gap) => `${series(Number(gap))} |> relativeStrengthIndex(n: 3)`, "1", "2"],
  ["short-table", (gap) => `${series(Number(gap))} |> tripleExponentialDerivative(n: 2) |> count()`, "3", "4"],
  ["sqlite-type", (gap) => sqlite(`SELECT ${gap} AS n`), "count(*)", "CAST(count(*) AS TEXT)"],
  ["sqlite-type", (gap) => sqlite(`SELECT CAST(${gap} AS INTEGER) AS n`), "1.5", "NULL"],
  [
    "stale-key",
    (gap) => `experimental.diff(want: ${from("k*s,v:i|a,1", "k*s,v:i|a,2")}${gap}, got: ${from("k*s,v:i|a,1;a,2")})`,
    "",
    ' |> group(columns: ["k"])',
  ],
  [
    "stale-key",
    (gap) => `${from("k*s,m*s,a:s|x,p,a;x,p,b")} |> duplicate(column: "a", as: "${gap}") |> count(column: "a")`,
    "k",
    "m",
  ],
  ["stale-key", (gap) => `${from("k*i,v:i|5,1;5,2")} |> cumulativeSum(columns: ["${gap}"])`, "k", "v"],
  ["stale-key", (gap) => `${from("k*i,_value:f|,1;,2")} |> ${gap}()`, "last", "first"],
  [
    "stale-key",
    (gap) => `${from(`k*i,_time:t,_value:f|,${T0},1`)} |> ${RANGE} |> aggregateWindow(every: 1m, fn: ${gap})`,
    "max",
    "mean",
  ],
  ["stale-key", (gap) => from(`k*s,v:i|a,1;${gap},2`), "b", "a"],
  [
    "stale-key",
    (gap) => `union(tables: [${generated(1, "1")}${gap}, ${generated(1, "1", T1)}${gap}]) |> sum()`,
    "",
    " |> group()",
  ],
  [
    "time-overflow",
    (gap) => show(`date.truncate(t: ${gap}-04-11T23:00:00Z, unit: 1d, location: {zone: "Asia/Tokyo", offset: 0h})`),
    "2262",
    "2261",
  ],
  ["time-overflow", (gap) => show(`date.scale(d: 1h, n: ${gap})`), "3000000", "2000000"],
  ["unordered-nan", (gap) => `${from("k:f,v:i|NaN,1;1,2;NaN,3")} |> group(columns: ["${gap}"])`, "k", "v"],
  [
    "unordered-nan",
    (gap) => `${from(`_value:f|${rows(Number(gap), (i) => (i === 7 ? "NaN" : `${(i * 7) % 23}`))}`)} |> sort()`,
    "23",
    "20",
  ],
  ["unordered-nan", (gap) => show(`dict.get(dict: [1.0: 1], key: ${gap}, default: 9)`), "math.NaN()", "2.0"],
  [
    "unordered-nan",
    (gap) => `${from(`v*f|${rows(40, () => gap)}`)} |> filter(fn: (r) => math.signbit(x: r.v / r.v))`,
    "0",
    "1",
  ],
  [
    "unsorted-key",
    (gap) => `${from(`k*s,v:i|${gap}`)} |> map(fn: (r) => ({r with k: string(v: r.v)})) |> count(column: "v")`,
    "x,1;x,2;x,1",
    "x,1;x,1;x,2",
  ],
];

for (const [code, script, meeting, avoiding] of CASES) {
  t.test(`${code}: ${script(meeting).slice(-70)}`, async (t) => {
    const text = withImports(script(meeting));
    const { warnings = [] } = await runScript(text);
    t.same(
      warnings.map((warning) => [warning.code, warning.location?.line]),
      [[code, text.split("\n").length]],
    );
    const safe = await runScript(withImports(script(avoiding)));
    t.same([safe.error, safe.warnings], [undefined, undefined]);
  });
}

t.test("SQLite's declared types", async (t) => {
  const declared = { REAL: 1, NUMERIC: 1, BOOLEAN: 1, float: 1, INT8: 1, integer: 0, FLOAT: 0, BOOL: 0, TEXT: 0 };
  for (const [type, hazards] of Object.entries(declared)) {
    const on = (query: string) => sqlite(query).replace(":memory:", "file:a.db");
    const run = (query: string) => `${on(query)} |> findColumn(fn: (key) => true, column: "x")`;
    const script = `a = ${run(`CREATE TABLE t (x ${type})`)}\nb = ${run("INSERT INTO t VALUES (1)")}\n${on("SELECT x FROM t")}`;
    const { error, warnings = [] } = await runScript(withImports(script), { folder: t.testdir() });
    t.same([error, warnings.length], [undefined, hazards], type);
  }
});

t.test("a function sees a name that the script defines after it", async (t) => {
  const shadowed = await runScript(withImports(`f = () => length(arr: [1])\nlength = (arr) => 7\n${show("f()")}`));
  t.same([cellsOf(shadowed, "v"), shadowed.warnings], [["7"], undefined]);
  const { error } = await runScript(withImports(`string = ${ONE} |> map(fn: (r) => ({s: string(v: r.a)}))\nstring`));
  t.match(error?.message, /attempt to call a value of type stream/);
  const imported = await runScript(
    withImports(`s = ${ONE} |> map(fn: (r) => ({r with v: math.pi}))\nmath = {pi: 3.0}\ns`),
  );
  t.same(cellsOf(imported, "v"), [3]);
});
