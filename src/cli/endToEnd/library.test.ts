import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { resolve } from "node:path";
import t, { type Test } from "tap";
import { failing, Project, passing, testFile } from "../project.support.js";

/** A project that has fluxtest and tap installed. */
function withLibrary(t: Test, files: Record<string, string>) {
  const project = new Project(t, files);
  mkdirSync(project.path("node_modules"));
  symlinkSync(resolve("."), project.path("node_modules/fluxtest"));
  symlinkSync(resolve("node_modules/tap"), project.path("node_modules/tap"));
  return project;
}

const [HOSTING, SYNTAX] = [...readFileSync("docs/library-api.md", "utf8").matchAll(/```js\n(.*?)```/gs)].map(
  ([, code]) => code,
);

t.test("the manual's example hosts testcases in tap", async (t) => {
  const project = withLibrary(t, {
    "flux.test.mjs": HOSTING,
    "tests/a_test.flux": testFile(passing("right"), failing("wrong"), passing("tagged", "slow")),
  });
  const { code, stdout } = project.shell('"$0" flux.test.mjs');
  t.equal(code, 1);
  t.match(
    stdout,
    /^ok 1 - tests\/a_test.flux right\nnot ok 2 - tests\/a_test.flux wrong\n.*^ok 3 .*# SKIP needs --tags slow/ms,
  );
});

t.test("the manual's example parses, walks and prints", async (t) => {
  const { code, stdout } = withLibrary(t, { "syntax.mjs": SYNTAX }).shell('"$0" syntax.mjs');
  t.equal(code, 0);
  t.equal(stdout, /```text\n(.*?)```/s.exec(readFileSync("docs/library-api.md", "utf8"))?.[1]);
});

t.test("the library gives the events of the json report, and refuses a misspelt option", async (t) => {
  const project = withLibrary(t, {
    "a_test.flux": testFile(passing("right"), failing("wrong")),
    "events.mjs": `import { runSuite } from "fluxtest";
      const events = [];
      for await (const event of runSuite()) events.push({ ...event, milliseconds: 0 });
      const refusal = await runSuite({ tgas: [] }).next().catch((error) => error.diagnostic.hint);
      console.log(JSON.stringify({ events, refusal }));`,
  });
  t.strictSame(JSON.parse(project.shell('"$0" events.mjs').stdout), {
    events: project.report().events.map((event) => ({ ...event, milliseconds: 0 })),
    refusal: 'did you mean "tags"?',
  });
});
