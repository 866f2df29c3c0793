// How the testing packages fail. How they pass is in the conformance suite.

import t from "tap";
import type { Job } from "../../engines/engine.js";
import { runScript } from "../../engines/engines.support.js";
import { TESTCASE_FEATURES } from "../../interpreter/features.js";

const PRELUDE = `import "array" import "csv" import "testing" import "testing/expect" import internal "internal/testing"
rows = (values) => array.from(rows: values |> array.map(fn: (x) => ({v: x}))) none = () => rows(values: [1]) |> filter(fn: (r) => false)
`;

function run(body: string, kind: Job["kind"] = "testcase") {
  return runScript(PRELUDE + body, { kind, features: TESTCASE_FEATURES });
}

async function findings(body: string) {
  const { error, assertions } = await run(body);
  if (error) throw new Error(error.message);
  return assertions.map(({ failure, vacuous }) => failure?.message ?? (vacuous ? "vacuous" : "held"));
}

t.test("every assertion counts once and in order, used or not, and gives no result", async (t) => {
  const { assertions, results } = await run(`unused = testing.assertEqualValues(got: 4, want: 5)
testing.shouldError(fn: () => 1, want: /x/)
twice = rows(values: [1, 2]) |> testing.assertEmpty()
twice |> findColumn(fn: (key) => true, column: "v")
twice |> yield(name: "a")`);
  t.same(assertions.map(({ name, location, failure }) => [name, location.line, failure?.message]).sort(), [
    ["testing.assertEmpty", 5, "found 2 rows in 1 table"],
    ["testing.assertEqualValues", 3, "want 5, got 4"],
    ["testing.shouldError", 4, "expected an error that matches /x/, and there was none"],
  ]);
  t.same(results, []);
  t.same(await findings('testing.assertEqualValues(got: "a", want: "a") internal.assertMatches(got: "a", want: /b/)'), [
    "held",
    '/b/ does not match "a"',
  ]);
});

t.test("an assertion counts though a later statement fails, or a row function made it", async (t) => {
  t.match(await run('testing.assertEqualValues(got: 1, want: 2) die(msg: "late")'), {
    error: { message: "late" },
    assertions: [{ failure: { message: "want 2, got 1" } }],
  });
  const body =
    "rows(values: [1, 2]) |> filter(fn: (r) => { check = testing.assertEqualValues(got: r.v, want: 1) return true })";
  t.same(await findings(body), ["held", "want 1, got 2"]);
});

t.test("an assertion in a helper names the call of the helper", async (t) => {
  const { assertions } = await run("check = (v) => testing.assertEqualValues(got: v, want: 1)\ncheck(v: 2)");
  t.match(assertions, [{ location: { line: 3 }, notes: [{ message: "in check", location: { line: 4 } }] }]);
});

t.test("testing.diff honours epsilon, and NaN equals no number", async (t) => {
  const diff = (got: string, rest = "") =>
    findings(`testing.diff(got: rows(values: [${got}]), want: rows(values: [1.0])${rest})`);
  t.same(await diff("1.0000005"), ["held"]);
  t.same(await diff("1.0000005", ", epsilon: 0.000000001"), ["1 of 1 table differs"]);
  t.same(await diff("1.04", ", epsilon: 0.05"), ["held"]);
  t.same(await diff('float(v: "NaN")'), ["1 of 1 table differs"]);
  await t.rejects(diff("1.0", ", epsilon: -1.0"), /epsilon must be a number that is not negative/);
  t.same(await findings("testing.diff(got: none(), want: none())"), ["vacuous"]);
});

t.test("testing.assertEquals says what it minds that testing.diff does not", async (t) => {
  const equals = (got: string, want: string) =>
    findings(`testing.assertEquals(name: "n", got: array.from(rows: [${got}]), want: array.from(rows: [${want}]))`);
  t.same(await equals("{v: 1.0}", "{v: 1.0000001}"), ["n: 1 of 1 table differs"]);
  t.match(await equals("{a: 1, b: 2}", "{b: 2, a: 1}"), [
    'n: the columns are ["b", "a"] in want and ["a", "b"] in got',
  ]);
  t.match(await equals('{v: float(v: "NaN")}', '{v: float(v: "NaN")}'), ["n: NaN equals nothing here"]);
});

t.test("testing.shouldError catches a script's errors, and neither a failed assertion nor the sandbox", async (t) => {
  t.match(await findings('testing.shouldError(fn: () => die(msg: "dry"), want: /wet/)'), [
    /matches \/wet\/, got ".*: dry"$/,
  ]);
  t.match(await findings("testing.shouldError(fn: () => none(), want: /x/)"), ["returns a stream, which has not run"]);
  t.same(await findings('internal.shouldErrorWithCode(fn: () => die(msg: "a"), want: /a/, code: uint(v: 5))'), [
    "want code 5, got 3",
  ]);
  t.match(await findings("testing.shouldError(fn: () => testing.assertEqualValues(got: 1, want: 2), want: /./)"), [
    "want 2, got 1",
    "there was none",
  ]);
  const outside = 'testing.shouldError(fn: () => csv.from(file: "a.csv") |> tableFind(fn: (key) => true), want: /./)';
  t.equal((await run(outside)).error?.phase, "sandbox");
});

t.test("the error that an assertion raises in the reference can be expected", async (t) => {
  const inner = "testing.shouldError(fn: () => 1, want: /x/)";
  t.same(await findings(`testing.shouldError(fn: () => ${inner}, want: /expected an error$/)`), ["held"]);
  t.same(
    await findings('testing.shouldError(fn: () => internal.assertMatches(got: "a", want: /b/), want: /not match/)'),
    ["held"],
  );
});

t.test("expect.planner is counted", async (t) => {
  t.equal((await run('expect.planner(rules: ["a": 1])')).plannerExpectations, 1);
});

t.test("in a plain script, assertions give the reference's tables and errors", async (t) => {
  const { results, assertions } = await run("testing.assertEqualValues(got: 4, want: 5)", "script");
  t.same(assertions, []);
  t.same(
    [results[0].name, ...results[0].tables[0].columns.map((column) => column.cells())],
    ["errorOutput", ["-", "+"], [5n, 4n]],
  );
  for (const [script, message] of [
    ["rows(values: [1]) |> testing.assertEmpty()", "found 1 tables that were not empty"],
    ['rows(values: [1]) |> testing.assertEquals(name: "n", want: rows(values: [2]))', "test n: tables not equal"],
    [
      'rows(values: [1]) |> testing.assertEquals(name: "n", want: none())',
      "assertEquals streams had unequal table counts",
    ],
    ["testing.shouldError(fn: () => 1, want: /x/)", "shouldError expected an error"],
    ['internal.assertMatches(got: "a", want: /b/)', "Regex `b` does not match `a`"],
  ]) {
    t.equal((await run(script, "script")).error?.message, message);
  }
});

t.test("csv.from names the line, and offers fluxtest.bucket only if that would help", async (t) => {
  const hintOf = async (text: string) => (await run(`csv.from(csv: "${text}")`)).error?.hint;
  t.match(
    await hintOf("time,v\n2024-03-10T11:00:00Z,1"),
    /^line 1 of the CSV: a #datatype line must .*fluxtest\.bucket would read it/,
  );
  t.equal(await hintOf("a,b\n1,2"), "line 1 of the CSV: a #datatype line must come before this one");
});
