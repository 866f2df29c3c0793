import { chmodSync } from "node:fs";
import t from "tap";
import { COMMAND, Project, testFile } from "../../cli/project.support.js";
import { verdicts } from "./external.support.js";

/** Takes the binary's arguments and answers in its shapes. Its clock is wrong, as a real one would be. */
const FLUX = `#!${process.execPath}
const [, , , , , features, file] = process.argv;
const script = require("node:fs").readFileSync(file, "utf8");
if (script.includes("PANIC")) { console.error("panic: oh no"); process.exit(2); }
const input = JSON.stringify({ script, features: JSON.parse(features), now: "1999-01-01T00:00:00Z" });
const served = require("node:child_process").spawnSync(process.execPath, [${JSON.stringify(COMMAND)}, "serve"], { input });
const { csv, error } = JSON.parse(served.stdout);
if (error) console.error(error.phase === "runtime" ? error.message : "error: refused\\n  ┌─ main:1:1");
else process.stdout.write(csv);
process.exitCode = error ? 1 : 0;`;

t.test("the flux binary is given the time and the flags, and its refusals are told apart", async (t) => {
  const project = new Project(t, {
    "flux.cjs": FLUX,
    "semicolon_error.flux": "n = 1;",
    "a_test.flux": testFile(`
      testcase fixed_now { testing.assertEqualValues(got: now(), want: 2030-01-01) }
      testcase own_now { option now = () => 2001-01-01 testing.assertEqualValues(got: now(), want: 2001-01-01) }
      testcase early_now { before = now() option now = () => 2001-01-01 }
      testcase flag { testing.assertEqualValues(got: display(v: .a), want: "a") }
      @error("type", /./) testcase refused { 1 + "a" }
      @error("runtime", /./) testcase dies { die(msg: "a") }
      @error("runtime", /./) testcase panics { word = "PANIC" }
      testcase reads { from(bucket: "b") }`),
  });
  chmodSync(project.path("flux.cjs"), 0o755);
  await verdicts(project, { update: true, test: ["semicolon_error"] });
  t.same(await verdicts(project, { engine: `flux:${project.path("flux.cjs")}`, ast: false }), {
    fixed_now: "passed",
    own_now: "passed",
    early_now: "skipped: it needs the time to be set from outside, which this engine does not allow",
    flag: "passed",
    refused: "passed",
    dies: "passed",
    panics: "failed: the engine ended with exit code 2: panic: oh no",
    reads: "skipped: from needs storage",
    semicolon_error: "passed",
  });
});
