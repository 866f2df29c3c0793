import t from "tap";
import { failing, Project, passing, testFile, yielding } from "../project.support.js";

t.test("extends puts the parent's body in place of super(), through modules and chains", async (t) => {
  const project = new Project(t, {
    "base/fluxtest.root": "base",
    "base/sub/base_test.flux": `import check "testing"
      doubled = given * 2
      @feature({strictNullLogicalOps: false})
      testcase sums { option check.tags = ["slow"] total = doubled + before }`,
    "project/a_test.flux": `import "testing"
      import "internal/debug"
      given = 10
      testcase child extends "base/sub/base_test.sums" {
        before = 1
        super()
        testing.assertEqualValues(got: total, want: 21)
        testing.assertEqualValues(got: debug.feature(key: "strictNullLogicalOps"), want: false)
      }
      @feature({strictNullLogicalOps: true})
      testcase grandchild extends "a_test.child" { super() }`,
  });
  const { cases } = project.report("project", "--module", "base", "--tags", "slow");
  t.match(cases, [
    { name: "child", status: "passed", tags: ["slow"] },
    { name: "grandchild", status: "failed", failures: [{ kind: "assertion", location: { line: 8 } }] },
  ]);
  t.equal(cases.length, 2);
  t.equal(cases[1].rerun, "fluxtest project/a_test.flux --test grandchild --module base");
});

t.test("an extends that cannot work fails its testcase, and says why", async (t) => {
  const reasons = {
    'extends "a_test.parnt" { super() }': "has no testcase named parnt",
    'extends "a_test.parent" { x = 1 }': "never calls super()",
    'extends "a_test.parent" { super() super() }': "super() may be called only once",
    'extends "a_test.case3" { super() }': "extends forms a cycle: case3 → case3",
    'extends "nowhere/a_test.parent" { super() }': 'there is no module named "nowhere"',
    'extends "b_test.parent" { super() }': "cannot read b_test.flux",
    'extends "parent" { super() }': "extends must name a file and a testcase",
    "{ super() }": "super() has nothing to run",
  };
  const cases = Object.keys(reasons).map((rest, index) => `testcase case${index} ${rest}`);
  const project = new Project(t, { "a_test.flux": testFile(...cases, passing("parent")) });
  const failures = Object.values(reasons).map((message) => ({
    status: "failed",
    failures: [{ diagnostic: { message } }],
  }));
  t.match(project.report().cases, [...failures, { status: "passed" }]);
});

t.test("@error holds a testcase to a phase and a message", async (t) => {
  const project = new Project(t, {
    "fluxtest.json": { limits: { stringLength: 10 } },
    "a_test.flux": `import "strings"\n${testFile(
      '@error("runtime", /boom$/) testcase expected { die(msg: "boom") }',
      'testcase inherited extends "a_test.expected" { super() }',
      '@error("type", /string/) testcase mistyped { 1 + "a" }',
      '@error("runtime", /bang/) testcase other_message { die(msg: "boom") }',
      '@error("type", /boom/) testcase other_phase { die(msg: "boom") }',
      `@error("runtime", /./) ${passing("no_error")}`,
      `@error("runtime", /./) ${failing("assertion")}`,
      '@error("runtime", /./) testcase limit { strings.repeat(v: "a", i: 11) }',
      `@eror("runtime", /./) ${passing("misspelt")}`,
    )}`,
  });
  const passed = project.report("--strict").cases.filter(({ status }) => status === "passed");
  t.strictSame(
    passed.map(({ name }) => name),
    ["expected", "inherited", "mistyped"],
  );
});

t.test("a *_error.flux file must be refused, and its diagnostic is its golden", async (t) => {
  const project = new Project(t, {
    "name_error.flux": "x = nothing",
    "fine_error.flux": 'import "array"\narray.from(rows: [{a: 1}])',
  });
  t.strictSame(project.report("--update").statuses, { fine_error: "failed", name_error: "passed" });
  t.strictSame(Object.keys(project.contents("golden")), ["name_error.out"]);
  t.match(project.read("golden/name_error.out"), "--- error type\n1:5-1:12: undefined identifier nothing\n");
  project.write({ "name_error.flux": "x = nobody" });
  t.equal(project.report().statuses.name_error, "failed");
});

t.test("a table in errorOutput fails a testcase", async (t) => {
  const project = new Project(t, {
    "a_test.flux": testFile(
      'testcase rows { array.from(rows: [{a: 4711}]) |> yield(name: "errorOutput") }',
      'testcase none { array.from(rows: [{a: 1}]) |> filter(fn: (r) => false) |> yield(name: "errorOutput") }',
    ),
  });
  t.match(project.run("--strict"), { code: 1, stdout: /errorOutput.*4711.*1 passed, 1 failed/s });
});

t.test("a testcase that proves nothing gets a warning, and fails under --ci or --strict", async (t) => {
  const project = new Project(t, {
    "a_test.flux": testFile(
      yielding("unchecked", 1),
      "testcase vacuous { none = array.from(rows: [{a: 1}]) |> filter(fn: (r) => false) testing.diff(got: none, want: none) }",
    ),
  });
  t.match(project.run(), { code: 0, stdout: /checks nothing.*only compares empty with empty.*2 warnings/s });
  t.strictSame(project.report("--ci").statuses, { unchecked: "failed", vacuous: "passed" });
  t.strictSame(project.report("--strict").statuses, { unchecked: "failed", vacuous: "failed" });
});

t.test("the rerun command works as it is printed, and holds no secret", async (t) => {
  const project = new Project(t, { "it's $HOME/a_test.flux": testFile(failing("wrong"), failing("other")) });
  const [{ rerun = "" }] = project.report("--secret", "key=hunter2").cases;
  t.notMatch(rerun, "hunter2");
  t.match(project.shell(rerun).stdout, "0 passed, 1 failed, 1 skipped");
});
