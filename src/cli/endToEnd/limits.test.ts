import { gzipSync } from "node:zlib";
import t from "tap";
import { Project, passing, testFile } from "../project.support.js";

const IMPORTS = ["experimental", "experimental/dynamic", "fluxtest", "generate", "json", "strings"]
  .map((path) => `import "${path}"\n`)
  .join("");

const LIMITS = {
  typeSize: 2000,
  calls: 1000,
  rows: 1000,
  windows: 100,
  stringLength: 1000,
  arrayLength: 1000,
  archiveBytes: 1000,
  outputBytes: 10_000,
};

function doubled(first: string, next: string) {
  const later = Array.from({ length: 12 }, (_, level) => `v${level + 1} = ${next.replaceAll("@", `v${level}`)}`);
  return `v0 = ${first} ${later.join(" ")}`;
}

const rows = (count: number, fn = "n") =>
  `generate.from(count: ${count}, fn: (n) => ${fn}, start: 2020-01-01, stop: 2020-01-02)`;
const read = (stream: string) => `${stream} |> findRecord(fn: (key) => true, idx: 0)`;
const ARRAYS = doubled("[1]", "[@, @]");

/** Each has its statements and a last expression. It is past its small limit, and within the default one. */
const TRIES: [limit: string, statements: string, expression: string][] = [
  ["typeSize", doubled("{a: 1}", "{a: @, b: @}"), "1"],
  ["calls", doubled("() => 1", "() => @() + @()"), "v12()"],
  [
    "calls",
    "a = linearBins(start: 0.0, width: 1.0, count: 50)",
    "array.map(arr: a, fn: (x) => array.map(arr: a, fn: (x) => x))",
  ],
  ["rows", "", read(rows(1001))],
  [
    "windows",
    "",
    read(`${rows(2)} |> range(start: 2020-01-01, stop: 2020-01-02) |> window(every: 1m, createEmpty: true)`),
  ],
  ["stringLength", doubled('"a"', "@ + @"), "1"],
  ["stringLength", doubled('"a"', '"${@}${@}"'), "1"],
  ["stringLength", doubled('"a"', "string(v: json.encode(v: @))"), "1"],
  ["stringLength", "", 'strings.repeat(v: "a", i: 1001)'],
  ["arrayLength", doubled("[1]", "array.concat(arr: @, v: @)"), "1"],
  ["arrayLength", ARRAYS, "display(v: v12)"],
  ["arrayLength", ARRAYS, "json.encode(v: v12)"],
  ["arrayLength", ARRAYS, "dynamic.dynamic(v: v12)"],
  ["arrayLength", ARRAYS, "v12 == v12"],
  ["archiveBytes", "", 'fluxtest.bucket(name: "b", file: "data.lp.gz")'],
  ["outputBytes", `${rows(100)} |> set(key: "s", value: strings.repeat(v: "a", i: 200))`, "1"],
];

const FIXTURE = { "data.lp.gz": gzipSync("m f=1 1700000000000000000\n".repeat(100)) };
const stoppedBy = (limit: string) => ({
  status: "failed",
  failures: [{ diagnostic: { phase: "limit", message: `the limit "${limit}"`, hint: `raise limits.${limit} in` } }],
});

t.test("a limit fails its testcase alone, can be neither caught nor expected, and can be raised", async (t) => {
  const bodies = TRIES.map(([, statements, expression]) => `{ ${statements} x = ${expression} }`);
  const project = new Project(t, {
    ...FIXTURE,
    "fluxtest.json": { limits: LIMITS },
    "evading_test.flux":
      IMPORTS +
      testFile(
        ...TRIES.flatMap(([limit, statements, expression], index) => [
          `@error("${limit === "typeSize" ? "type" : "runtime"}", /./) testcase expected${index} ${bodies[index]}`,
          `testcase caught${index} { experimental.catch(fn: () => { ${limit === "outputBytes" ? "" : statements} return ${expression} }) ${limit === "outputBytes" ? statements : ""} }`,
        ]),
        passing("after"),
      ),
    "plain_test.flux": IMPORTS + testFile(...bodies.map((body, index) => `testcase plain${index} ${body}`)),
  });
  const stopped = [...TRIES.flatMap(([limit]) => [stoppedBy(limit), stoppedBy(limit)]), { status: "passed" }];
  t.match(project.report("evading_test.flux").cases, stopped);
  t.match(project.report("evading_test.flux", "-j", "2", "--allow-net", "127.0.0.1").cases, stopped, "on workers");

  const raised = Object.fromEntries(Object.entries(LIMITS).map(([name, limit]) => [name, limit * 100]));
  project.write({ "fluxtest.json": { limits: raised } });
  t.match(project.run("plain_test.flux"), { code: 0, stdout: `${TRIES.length} passed` });
});

t.test("a file that is too large or too deep fails alone, and is no expected refusal", async (t) => {
  const project = new Project(t, {
    "fluxtest.json": { limits: { sourceBytes: 500, nesting: 20 } },
    "deep_error.flux": `x = ${"(".repeat(30)}1${")".repeat(30)}`,
    "deep_test.flux": testFile(`x = 1${" + 1".repeat(30)}`, passing("deep")),
    "fine_test.flux": testFile(passing("fine")),
    "large_test.flux": testFile(`// ${"a".repeat(500)}`, passing("large")),
  });
  t.match(project.run("-u").stdout, /limits.nesting.*limits.nesting.*limits.sourceBytes.*\n1 passed, 3 failed/s);
  project.remove("deep_error.flux");
  project.write({ "fluxtest.json": { limits: { sourceBytes: 1000, nesting: 40 } } });
  t.match(project.run("-u"), { code: 0, stdout: "3 passed" });
});

t.test("calls that go with the rows meet no limit", async (t) => {
  const project = new Project(t, { "fluxtest.json": { limits: { calls: 100 } } });
  const script = `${IMPORTS} f = (v) => v + 1 ${rows(500, "f(v: n)")}
    |> map(fn: (r) => ({v: f(v: f(v: r._value))}))
    |> filter(fn: (r) => f(v: r.v) > 0)
    |> reduce(identity: {n: 0}, fn: (r, accumulator) => ({n: f(v: accumulator.n)}))`;
  t.match(project.run("run", "-e", script), { code: 0, stdout: "500" });
});

t.test("memory is bounded on the main thread too, whether in columns or in the heap", async (t) => {
  const project = new Project(t, { "fluxtest.json": { limits: { memoryBytes: 40 * 2 ** 20 } } });
  const wide = Array.from({ length: 300 }, (_, index) => `c${index}: r.v + ${index}.0`);
  const table =
    'import "array" array.from(rows: linearBins(start: 0.0, width: 1.0, count: 30000) |> array.map(fn: (x) => ({v: x})))';
  const columns = `${table} |> map(fn: (r) => ({${wide}})) |> limit(n: 1)`;
  const heap = `${table} |> map(fn: (r) => ({n: length(arr: [r.v])})) x = linearBins(start: 0.0, width: 1.0, count: 9000)
    y = array.map(arr: x, fn: (x) => linearBins(start: 0.5, width: 1.0, count: 9000))`;
  const input = [columns, heap, `${table} |> count(column: "v")`]
    .map((script) => JSON.stringify({ script }))
    .join("\n");
  const replies = project.runWith({ input }, "serve").stdout.trim().split("\n");
  t.match(replies, [/raise limits.memoryBytes/, /raise limits.memoryBytes/, /,30001\\n/]);
  t.match(project.run("run", "-e", columns), { code: 1, stderr: "raise limits.memoryBytes" });

  project.write({ "fluxtest.json": {} });
  t.match(project.run("run", "-e", columns), { code: 0 });
  const smallHeap = { env: { NODE_OPTIONS: "--max-old-space-size=48" } };
  t.match(project.runWith(smallHeap, "run", "-e", heap), { code: 1, stderr: "raise the heap with NODE_OPTIONS" });
});
