import { symlinkSync } from "node:fs";
import t from "tap";
import { failing, Project, passing, testFile } from "../project.support.js";

t.test("folders, patterns and files are searched, and dependencies never", async (t) => {
  const project = new Project(t, {
    "b/deep/b_test.flux": testFile(passing("deep")),
    "a/a_test.flux": testFile(passing("first")),
    "a/script.flux": "not Flux at all (",
    "node_modules/x/x_test.flux": testFile(failing("dependency")),
    ".cache/y_test.flux": testFile(failing("hidden")),
  });
  const names = (...args: string[]) => project.report(...args).cases.map(({ name }) => name);
  t.strictSame(names(), ["first", "deep"]);
  t.strictSame(names("**/*.flux"), ["first", "deep"]);
  t.strictSame(names("-p", "b,a", "a/a_test.flux"), ["first", "deep"]);
  t.strictSame(names("b/*"), ["deep"]);
});

t.test("nothing to run is not success", async (t) => {
  t.match(new Project(t).run(), { code: 3, stdout: "there is no *_test.flux file in ." });
  t.equal(new Project(t, { "a_test.flux": testFile(passing("tagged", "slow")) }).run().code, 3);
});

t.test("a broken file fails alone", async (t) => {
  const project = new Project(t, {
    "a_test.flux": 'testcase open { x = "',
    "b_test.flux": testFile(passing("twice"), passing("twice")),
    "c_test.flux": testFile(passing("fine")),
  });
  t.match(project.run(), {
    code: 1,
    stdout: /a_test.flux:1:21: syntax error.*two testcases are named twice.*1 passed, 2 failed/s,
  });
});

t.test("selection follows the reference", async (t) => {
  const cases = testFile(passing("plain"), passing("other"), passing("slow", "slow"), passing("both", "slow", "db"));
  const project = new Project(t, { "a_test.flux": `package things_test\n${cases}` });
  const ran = (...args: string[]) =>
    project
      .report(...args)
      .cases.filter(({ skip }) => !skip)
      .map(({ name }) => name);
  t.strictSame(ran(), ["plain", "other"]);
  t.strictSame(ran("--tags", "slow", "--skip", "things.other"), ["plain", "slow"]);
  t.strictSame(ran("--tags", "slow,db", "--skip-untagged"), ["slow", "both"]);
  t.strictSame(ran("--test", "both", "--skip", "both"), ["both"]);
  t.strictSame(ran("--grep", "^o"), ["other"]);
});

t.test("a tag must be one that its module declares", async (t) => {
  const project = new Project(t, {
    "fluxtest.root": { name: "mine", tags: ["slow"] },
    "a_test.flux": testFile(passing("typo", "solw")),
  });
  t.match(project.run(), { code: 1, stdout: /not one that its module declares.*did you mean "slow"/s });
});

t.test("a link or an extends cannot show a file outside the project", async (t) => {
  const project = new Project(t, {
    "private.flux": "the password (",
    "project/a_test.flux": 'testcase spy extends "../private.any" { super() }',
  });
  symlinkSync("../private.flux", project.path("project/b_test.flux"));
  const { code, output } = project.runWith({ cwd: "project" });
  t.equal(code, 1);
  t.match(output, /private.flux leads outside the project.*b_test.flux leads outside the project/s);
  t.notMatch(output, "the password");
});
