import { chmodSync, mkdirSync, symlinkSync, watch } from "node:fs";
import t, { type Test } from "tap";
import { COMMAND, Project, testFile, yielding } from "../project.support.js";

const [OUT, AST] = ["golden/a_test.out", "golden/a_test.ast.json"];

function recorded(t: Test) {
  const project = new Project(t, { "a_test.flux": testFile(yielding("one", '"a\\r\\nb "'), yielding("two", 2)) });
  project.run("-u");
  return { project, out: project.read(OUT), ast: project.read(AST) };
}

/** A project with goldens from before a change to every file, and what they should become. */
function outdated(t: Test) {
  const files = (value: number) =>
    Object.fromEntries(
      Array.from({ length: 12 }, (_, index) => [
        `f${index}_test.flux`,
        testFile(yielding("one", `"${String(value).repeat(5000)}"`)),
      ]),
    );
  const project = new Project(t, files(1));
  project.run("-u");
  const before = project.contents("golden");
  project.write(files(2));
  project.run("-u", "--golden", "expected");
  const restore = () =>
    project.write(Object.fromEntries(Object.entries(before).map(([name, text]) => [`golden/${name}`, text])));
  return { project, before, after: project.contents("expected"), restore };
}

t.test("CRLF line ends and a byte-order mark are read rightly, and left alone", async (t) => {
  const { project, out, ast } = recorded(t);
  const windows = (text: string) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
  project.write({ [OUT]: windows(out), [AST]: windows(ast) });
  t.equal(project.run("--ci").code, 0);
  t.equal(project.run("-u").stdout, "2 passed, 0 failed, 0 skipped\n");
});

t.test("conflict markers and a cut-off end are named, and a whole update mends them", async (t) => {
  const { project, out, ast } = recorded(t);
  const damages: [(text: string) => string, RegExp][] = [
    [(text) => text.replace("\n", "\n<<<<<<< HEAD\n=======\n>>>>>>> theirs\n"), /line 2 is a merge-conflict marker/g],
    [(text) => text.slice(0, -9), /cannot be used: it is cut off/g],
    [() => "", /cannot be used: it is cut off/g],
  ];
  for (const [damage, cause] of damages) {
    project.write({ [OUT]: damage(out), [AST]: damage(ast) });
    const { code, stdout } = project.run();
    t.equal(code, 1);
    t.equal(stdout.match(cause)?.length, 2);
    t.equal(project.run("-u").code, 0);
    t.strictSame([project.read(OUT), project.read(AST)], [out, ast]);
  }
  project.write({ [OUT]: out.slice(0, -9) });
  t.equal(project.run("-u", "--test", "two").code, 1);
  t.equal(project.read(OUT), out.slice(0, -9), "a partial update would lose the other sections");
});

t.test("a newer format, or a file that fluxtest did not write, is named and never overwritten", async (t) => {
  const { project, out } = recorded(t);
  const texts = {
    "a newer fluxtest wrote it, in format 2": out.replace("golden 1", "golden 2"),
    "did not write it": "mine\n",
  };
  for (const [cause, text] of Object.entries(texts)) {
    project.write({ [OUT]: text });
    t.match(project.run("-u"), { code: 1, stdout: cause });
    t.equal(project.read(OUT), text);
  }
});

t.test("an update follows no link out of the folder of goldens", async (t) => {
  const project = new Project(t, { "dir/a_test.flux": testFile(yielding("one", 1)), "outside/keep": "" });
  mkdirSync(project.path("golden"));
  symlinkSync("../outside", project.path("golden/dir"));
  t.match(project.run("-u"), { code: 1, stdout: "a link leads out of the folder of goldens" });
  t.strictSame(project.contents("outside"), { keep: "" });
});

t.test("an update that is killed leaves each golden wholly old or wholly new", async (t) => {
  const { project, before, after, restore } = outdated(t);
  for (const writes of [1, 6, 17]) {
    restore();
    const { child, ended } = project.start("-u");
    let seen = 0;
    const watcher = watch(project.path("golden"), () => ++seen === writes && child.kill("SIGKILL"));
    await ended;
    watcher.close();
    const found = project.contents("golden");
    t.same(
      Object.keys(before).filter((name) => found[name] !== before[name] && found[name] !== after[name]),
      [],
    );
  }
  restore();
  project.run("-u");
  t.strictSame(project.contents("golden"), after, "the next update clears the drafts away");
});

t.test("two updates at once end as one would", async (t) => {
  const { project, after } = outdated(t);
  t.match(await Promise.all([project.start("-u").ended, project.start("-u").ended]), [{ code: 0 }, { code: 0 }]);
  t.strictSame(project.contents("golden"), after);
});

t.test("a disk that takes only part of a golden, or none, loses nothing", async (t) => {
  const { project, before } = outdated(t);
  t.match(project.shell("ulimit -f 2; fluxtest -u"), {
    code: 1,
    stdout: "cannot write golden/f0_test.out: the file would be too large",
  });
  t.strictSame(project.contents("golden"), before);

  // The superuser may write anywhere, until it gives that right up.
  const unprivileged = process.getuid?.() === 0 ? "setpriv --bounding-set=-dac_override --inh-caps=-all" : "";
  chmodSync(project.path("golden"), 0o555);
  const run = project.shell(`${unprivileged} "$0" "${COMMAND}" -u`);
  chmodSync(project.path("golden"), 0o755);
  t.match(run, { code: 1, stdout: "cannot write golden/f0_test.out: permission is denied" });
  t.strictSame(project.contents("golden"), before);
});
