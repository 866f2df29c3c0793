import { spawnSync } from "node:child_process";
import t, { type Test } from "tap";
import { COMMAND, failing, Project, passing, testFile, yielding } from "../project.support.js";

/** util-linux's script gives a command a terminal. */
const WITH_TERMINAL = {
  skip: !/util-linux/.test(spawnSync("script", ["--version"], { encoding: "utf8" }).stdout ?? ""),
};

function onTerminal(project: Project, args: string) {
  return project.startProgram("script", ["-qec", `NO_COLOR=1 "${process.execPath}" "${COMMAND}" ${args}`, "/dev/null"]);
}

function changed(t: Test) {
  const file = (value: number) => testFile(...["one", "two", "three", "four"].map((name) => yielding(name, value)));
  const project = new Project(t, { "fluxtest.json": { ast: false }, "a_test.flux": file(1) });
  project.run("-u");
  project.write({ "a_test.flux": file(2) });
  return project;
}

t.test("review without a terminal lists the changes and writes nothing", async (t) => {
  const project = changed(t);
  const before = project.contents("golden");
  t.match(project.runWith({ input: "a\na\n" }, "review"), {
    code: 1,
    stdout: /a_test.flux:4 {2}one.*1 → 2.*4 changes to review/s,
  });
  t.strictSame(project.contents("golden"), before);
});

t.test("review writes only what is accepted, and keeps it after Ctrl-C", WITH_TERMINAL, async (t) => {
  const project = changed(t);
  const { child, until, ended } = onTerminal(project, "review");
  for (const key of ["r", "a", "s", "\x03"]) {
    t.match(await until("[q]uit? "), "1 → 2");
    child.stdin.write(key);
  }
  await until("1 accepted, 1 rejected, 2 skipped");
  t.match(await ended, { code: 1 });
  t.strictSame(project.report().statuses, { one: "failed", two: "passed", three: "failed", four: "failed" });
});

t.test("a terminal gets a progress line, which is erased before the summary", WITH_TERMINAL, async (t) => {
  const project = new Project(t, { "a_test.flux": testFile(passing("one")) });
  const screen = await onTerminal(project, "").until("skipped");
  t.match(screen, "0/1 done");
  t.match(screen, "\r\x1b[2K1 passed");
});

t.test("--watch reruns only what a change touches", async (t) => {
  const project = new Project(t, {
    "parent_test.flux": testFile(passing("parent")),
    "child_test.flux": 'testcase child extends "parent_test.parent" { super() }',
    "fixture_test.flux": 'import "csv"\ntestcase fixture { csv.from(file: "data.csv", mode: "raw") }',
    "script_test.flux": 'import "fluxtest"\ntestcase script { fluxtest.run(file: "task.flux") }',
    "task.flux": "x = 1",
  });
  const { child, until, ended } = project.start("--watch", "--reporter", "json=.report.json");
  const ran = async (change: Record<string, string>) => {
    project.write(change);
    await until("watching for changes");
    return JSON.parse(project.read(".report.json")).events.flatMap((event: { name?: string }) => event.name ?? []);
  };
  t.strictSame(await ran({}), ["child", "fixture", "parent", "script"]);
  t.strictSame(await ran({ "notes.txt": "", "parent_test.flux": testFile(failing("parent")) }), ["child", "parent"]);
  t.strictSame(await ran({ "data.csv": "a\n1\n" }), ["fixture"]);
  t.strictSame(await ran({ "task.flux": "x = 2" }), ["script"]);
  t.strictSame(await ran({ "dir/new_test.flux": testFile(passing("added")) }), ["added"]);
  project.remove("fixture_test.flux");
  t.match(await until("watching for changes"), "removed: fixture_test.flux");
  project.write({ "task.flux": "x = 3" });
  t.match(await until("watching"), /still failing in \d other files: child_test.flux, /);
  await until("for changes");

  project.write({ "fluxtest.json": "{" });
  await until("not valid JSON");
  t.strictSame(await ran({ "fluxtest.json": '{"tests": "dir"}' }), ["added"]);
  child.kill("SIGINT");
  t.match(await ended, { signal: "SIGINT" });
});
