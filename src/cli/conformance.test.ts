import t from "tap";
import { COMMAND, Project } from "./project.support.js";

const AREAS = ["evaluation/logic_test.flux", "syntax/labels_test.flux"];

/** `fluxtest serve`, except that it takes "yes" for "no", and declines labels. */
const FLAWED = `
const served = require("node:child_process").spawn(process.execPath, [${JSON.stringify(COMMAND)}, "serve"], { stdio: ["pipe", 1, 2] });
require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => {
  const request = JSON.parse(line);
  if (request.script?.includes(".depth")) console.log(JSON.stringify({ id: request.id, unsupported: "no <labels>" }));
  else served.stdin.write(JSON.stringify({ ...request, script: request.script?.replace('else "yes"', 'else "no"') }) + "\\n");
});`;

t.test("an engine is scored by area, in every format, whatever the user's project says", async (t) => {
  const project = new Project(t, { "engine.cjs": FLAWED, "fluxtest.json": { grep: "nothing" } });
  const flags = ["conformance", "--engine", `exec:"${process.execPath}" engine.cjs`, ...AREAS];
  const reporters = ["json", "markdown", "html"].flatMap((name) => ["--reporter", `${name}=score.${name}`]);
  const { code, stdout } = project.run(...flags, ...reporters);
  t.equal(code, 1);
  t.match(stdout, /^syntax +4 +2 +0 +0 +2 +50\.0%$/m);
  t.match(stdout, /rerun: fluxtest conformance --engine .* --test else_branch_alone_is_evaluated/);
  t.match(stdout, /\n\d+ passed, 1 failed, 2 skipped\n$/);
  t.match(JSON.parse(project.read("score.json")), {
    format: "fluxtest-conformance",
    version: 1,
    total: { failed: 1, unsupported: 2 },
    areas: [
      { area: "evaluation", failed: 1 },
      { area: "syntax", cases: 4, passed: 2 },
    ],
    misses: [
      { name: "else_branch_alone_is_evaluated", status: "failed" },
      { status: "unsupported", reason: "no <labels>" },
    ],
  });
  t.match(project.read("score.markdown"), "| syntax | 4 | 2 | 0 | 0 | 2 | 50.0% |");
  t.match(project.read("score.html"), "<td>no &lt;labels&gt;</td>");

  project.write({ "known.txt": "evaluation/logic_test.flux:else_branch_alone_is_evaluated\n" });
  t.equal(project.run(...flags, "--known-failures", "known.txt").code, 0);
  t.equal(project.run("conformance", ...AREAS, "--known-failures", "known.txt").code, 1, "an unexpected pass fails");
});

t.test("a misspelt area gets the near miss", async (t) => {
  t.match(new Project(t).run("conformance", "library/strngs"), { code: 2, stderr: /did you mean "strings"/ });
});
