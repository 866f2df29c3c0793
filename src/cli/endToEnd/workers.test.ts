import { cpSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import t from "tap";
import { COMMAND, failing, Project, passing, testFile, yielding } from "../project.support.js";

/** Without it, a fast machine would reach the limit on calls before the timeout. */
const UNLIMITED_CALLS = { "fluxtest.json": { limits: { calls: Number.MAX_SAFE_INTEGER } } };

/** A testcase that makes 2^40 calls, in constant memory. */
function endless(name: string) {
  const doublings = Array.from({ length: 40 }, (_, level) => `f${level + 1} = () => f${level}() + f${level}()`);
  return `testcase ${name} { f0 = () => 1 ${doublings.join(" ")} testing.assertEqualValues(got: f40(), want: 0) }`;
}

/** It is heavy enough to move the run to workers, and then times out. */
const MOVE_TO_WORKERS = { ...UNLIMITED_CALLS, "a_test.flux": testFile(endless("busy")) };

t.test("a busy testcase times out alone, with one job too", async (t) => {
  const project = new Project(t, { ...UNLIMITED_CALLS, "a_test.flux": testFile(endless("busy"), passing("after")) });
  t.match(project.run("--timeout", "350ms", "-j", "1"), {
    code: 1,
    stdout: /timed out after 350ms.*1 passed, 1 failed/s,
  });
});

t.test("reports and goldens are the same for any number of jobs", async (t) => {
  const files = Array.from({ length: 6 }, (_, index) => [
    `f${index}_test.flux`,
    testFile(yielding("first", index), failing("wrong"), yielding("last", `"${index}"`)),
  ]);
  const [one, three] = ["1", "3"].map((jobs) => {
    const project = new Project(t, { ...MOVE_TO_WORKERS, ...Object.fromEntries(files) });
    const { events } = project.report("-u", "--timeout", "1s", "-j", jobs);
    return { events: events.map((event) => ({ ...event, milliseconds: 0 })), goldens: project.contents("golden") };
  });
  t.strictSame(three, one);
  t.match(one.events.at(-1), { counts: { passed: 12, failed: 7 } });
});

/** Enough files for two workers to share from the start, with one of each kind that is listed in its own way. */
function largeSuite() {
  const files = Array.from({ length: 40 }, (_, index) => [
    [`${index}/pass_test.flux`, testFile(passing("one"), yielding("two", index))],
    [`${index}/fail_test.flux`, testFile(failing("wrong"))],
    [`${index}/child_test.flux`, 'testcase child extends "pass_test.two" { super() }'],
    [`${index}/tagged_test.flux`, `import "testing"\noption testing.tags = ["slow"]\n${passing("tagged")}`],
    [`${index}/broken_test.flux`, "testcase a {"],
    [`${index}/idle_test.flux`, "x = 1"],
    [`${index}/refused_error.flux`, "x = 1 + true"],
    [`${index}/tree_test.flux`, testFile(passing("tree"))],
  ]);
  return { "fluxtest.json": { golden: "golden", ast: ["*/tree_test.flux"] }, ...Object.fromEntries(files.flat()) };
}

t.test("a large suite gives the same when workers share it from the start", async (t) => {
  const [one, three] = ["1", "3"].map((jobs) => {
    const project = new Project(t, largeSuite());
    const untimed = (...args) =>
      project.report(...args, "-j", jobs).events.map((event) => ({ ...event, milliseconds: 0 }));
    return { updated: untimed("-u"), goldens: project.contents("golden"), checked: untimed() };
  });
  t.strictSame(three, one);
  t.match(one.checked.at(-1), { counts: { passed: 200, failed: 80, skipped: 40 } });
});

t.test("a heavy testcase in a shared run starts again, and none is lost", async (t) => {
  const project = new Project(t, { ...largeSuite(), ...UNLIMITED_CALLS, "0/a_test.flux": testFile(endless("busy")) });
  t.match(project.run("--timeout", "1s", "-j", "2", "--grep", "busy|one|tree"), {
    code: 1,
    stdout: /timed out after 1s.*80 passed, 41 failed/s,
  });
});

t.test("a worker that cannot start fails the run, and does not hang it", async (t) => {
  const project = new Project(t, { "a_test.flux": testFile(passing("first"), passing("second")) });
  cpSync(dirname(COMMAND), project.path("dist"), { recursive: true });
  project.edit("dist/worker.js", /^/, "process.exit(7);");
  t.match(project.shell('"$0" dist/fluxtest.js -j 1 --allow-net 127.0.0.1'), { code: 2, stdout: /0 passed, 2 failed/ });
});

t.test("a testcase that runs out of memory fails alone", async (t) => {
  const doublings = Array.from(
    { length: 40 },
    (_, level) => `f${level + 1} = () => { a = f${level}() b = f${level}() return () => a() + b() }`,
  );
  const hungry = `testcase hungry { f0 = () => () => 1 ${doublings.join(" ")} testing.assertEqualValues(got: f40()(), want: 0) }`;
  const project = new Project(t, {
    "fluxtest.json": { limits: { memoryBytes: 32 * 2 ** 20 } },
    "a_test.flux": testFile(hungry, passing("after")),
  });
  t.match(project.run("-j", "1"), { code: 1, stdout: /the limit "memoryBytes".*1 passed, 1 failed/s });
});

t.test("a worker that dies fails its testcase, and the next gets a new one", async (t) => {
  const project = new Project(t, { "a_test.flux": testFile(passing("before"), passing("fatal"), passing("after")) });
  cpSync(dirname(COMMAND), project.path("dist"), { recursive: true });
  const sabotage = `{
    const { parentPort } = require("node:worker_threads");
    const answer = parentPort.postMessage.bind(parentPort);
    parentPort.postMessage = (message) => (message.index === 1 ? process.exit(7) : answer(message));
  }`;
  project.edit("dist/worker.js", /$/, sabotage);
  // With the network open, no testcase is tried on the main thread.
  t.match(project.shell('"$0" dist/fluxtest.js -j 1 --allow-net 127.0.0.1'), {
    code: 2,
    stdout: /FAIL .* fatal\n.*the worker that ran it died: exit code 7.*2 passed, 1 failed/s,
  });
});

t.test("Ctrl-C ends a busy run at once, with no verdict and no trace", async (t) => {
  const project = new Project(t, { ...UNLIMITED_CALLS, "a_test.flux": testFile(passing("first"), endless("busy")) });
  const { child, until, ended, rest } = project.start("-v");
  await until("first");
  child.kill("SIGINT");
  t.match(await ended, { signal: "SIGINT" });
  t.notMatch(rest(), /passed|Error/);
});

t.test("a closed pipe ends the run quietly, and not as a success", async (t) => {
  const cases = Array.from({ length: 200 }, (_, index) => passing(`case${index}_${"x".repeat(1000)}`));
  const project = new Project(t, { "a_test.flux": testFile(...cases) });
  t.match(project.shell("set -o pipefail; fluxtest -v | head -c 4"), { code: 141, stdout: /^PASS$/, stderr: /^$/ });
});

t.test("an interrupted run closes another engine first", async (t) => {
  const project = new Project(t, {
    "a_test.flux": testFile(passing("one")),
    // It greets, and never answers a script.
    "engine.cjs": `const { writeFileSync } = require("node:fs");
      writeFileSync("engine.pid", String(process.pid));
      process.stdin.on("data", (line) => line.includes("script") ? writeFileSync("asked", "") : console.log('{"id":0,"protocol":1,"engine":"silent"}'));
      setTimeout(() => {}, 30000);`,
  });
  const { child, ended, rest } = project.start("--engine", `exec:"${process.execPath}" engine.cjs`);
  while (!project.has("asked") && child.exitCode === null) await sleep(10);
  child.kill("SIGINT");
  t.match(await ended, { signal: "SIGINT" });
  t.equal(rest(), "");
  const { stdout: state } = project.shell(`ps -o state= -p ${project.read("engine.pid")}`);
  t.match(state, /^Z?\s*$/);
});
