import { mkdirSync, symlinkSync } from "node:fs";
import t from "tap";
import { Project, testFile, yielding } from "../project.support.js";

const IMPORTS = ["csv", "dict", "experimental", "experimental/json", "fluxtest", "http", "influxdata/influxdb/secrets"];
const file = (...testcases: string[]) => IMPORTS.map((path) => `import "${path}"\n`).join("") + testFile(...testcases);
const REPORTERS = ["default", "tap", "junit", "json", "github", "html"];
const EVERY_REPORT = REPORTERS.flatMap((name) => ["--reporter", `${name}=reports/${name}`]);

t.test("no way of naming a file outside the project reads it, or can be caught or expected", async (t) => {
  const project = new Project(t, { "project-private/data": 'hidden = "the password"', "project/fluxtest.json": {} });
  symlinkSync("../project-private/data", project.path("project/file"));
  symlinkSync("../project-private", project.path("project/folder"));
  const paths = ["../project-private/data", project.path("project-private/data"), "file", "folder/data", "folder/none"];
  const readers = [
    'csv.from(mode: "raw", file: PATH) |> findColumn(fn: (key) => true, column: "a")',
    'fluxtest.bucket(name: "b", file: PATH)',
    "fluxtest.run(file: PATH)",
    "fluxtest.definitions(file: PATH)",
  ];
  const calls = readers.flatMap((reader) => paths.map((path) => reader.replace("PATH", JSON.stringify(path))));
  const testcases = calls.flatMap((call, index) => [
    `@error("runtime", /./) testcase expected${index} { ${call} }`,
    `testcase caught${index} { experimental.catch(fn: () => ${call}) }`,
  ]);
  project.write({ "project/a_test.flux": file(...testcases) });
  const { stdout } = project.runWith({ cwd: "project" }, "--reporter", "json");
  const cases = JSON.parse(stdout).events.filter(({ type }) => type === "case");
  t.strictSame(
    cases.map(({ status, failures }) => `${status} ${failures[0]?.diagnostic.phase}`),
    testcases.map(() => "failed sandbox"),
  );
  t.notMatch(stdout, "the password");
  const opened = project.runWith({ cwd: "project" }, "--allow-read", "../project-private", "--test", "caught17");
  t.match(opened, { code: 0 }, "until its folder is opened");
});

t.test("an extends follows no link out of the project", async (t) => {
  const project = new Project(t, {
    "private/b_test.flux": "the password (",
    "project/fluxtest.root": "mine",
    "project/a_test.flux": ["linked/b_test.x", "mine/linked/b_test.x", "mine/../private/b_test.x"]
      .map((parent, index) => `testcase spy${index} extends "${parent}" { super() }`)
      .join("\n"),
  });
  symlinkSync("../private", project.path("project/linked"));
  const { output } = project.runWith({ cwd: "project" }, "a_test.flux");
  t.match(output, "0 passed, 3 failed");
  t.notMatch(output, "the password");
});

t.test("a golden that is a link, or lies in one, is neither shown nor written through", async (t) => {
  const golden = "fluxtest golden 1\n\n=== testcase one\n--- body\nthe password\n\n=== end\n";
  for (const [link, target] of [
    ["golden/a_test.out", "../../private/a_test.out"],
    ["golden/a_test.ast.json", "../../private/missing"],
    ["golden", "../private"],
  ]) {
    const project = new Project(t, { "private/a_test.out": golden, "project/a_test.flux": file(yielding("one", 1)) });
    if (link !== "golden") mkdirSync(project.path("project/golden"));
    symlinkSync(target, project.path(`project/${link}`));
    for (const flags of [[], ["-u"]]) t.notMatch(project.runWith({ cwd: "project" }, ...flags).output, "the password");
    t.strictSame(project.contents("private"), { "a_test.out": golden }, link);
  }
});

t.test("names that JavaScript objects inherit are ordinary everywhere", async (t) => {
  const names = ["__proto__", "constructor", "toString"];
  const uses = `
    fluxtest.secret(key: "NAME", value: "a secret")
    fluxtest.bucket(name: "NAME", lines: "NAME,NAME=NAME f=1 1700000000000000000\\nm NAME=2 1700000000000000000")
    record = {NAME: 1}
    NAME = (NAME) => NAME
    testing.assertEqualValues(got: NAME(NAME: record.NAME) + dict.get(dict: ["NAME": 1], key: "NAME", default: 0), want: 2)
    testing.assertEqualValues(got: dict.get(dict: ["a": 1], key: "NAME", default: 0), want: 0)
    testing.assertEqualValues(got: display(v: json.parse(data: bytes(v: "{\\"NAME\\": 1}"))), want: "{NAME: 1}")
    testing.assertEqualValues(got: secrets.get(key: "NAME"), want: "a secret")
    http.post(url: "http://example.com", headers: {NAME: "header"})
    stored = from(bucket: "NAME") |> range(start: 0)
    stored |> filter(fn: (r) => r.NAME == "NAME") |> to(bucket: "NAME") |> yield(name: "NAME")
    stored |> filter(fn: (r) => not exists r.NAME) |> pivot(rowKey: ["_time"], columnKey: ["_field"], valueColumn: "_value")
      |> map(fn: (r) => ({NAME: r.NAME + 1.0})) |> yield(name: "pivoted")
    csv.from(csv: "a\\nrenamed", mode: "raw") |> rename(columns: {a: "NAME"}) |> group(columns: ["NAME"]) |> yield(name: "csv")`;
  const testcases = names.map((name) => `testcase ${name} {${uses.replaceAll("NAME", name)}\n}`);
  const project = new Project(t, { "a_test.flux": file(...testcases) });
  t.match(project.run("-u"), { code: 0 });
  t.match(project.run("--ci", ...EVERY_REPORT), { code: 0 });
  for (const name of names) {
    const golden = project.read("golden/a_test.out");
    for (const text of ["=== testcase @", "--- points @\n@,@=@ f=1", "table,@\n,,0,3\n", "table,@\n,,0,renamed\n"]) {
      t.match(golden, text.replaceAll("@", name));
    }
    const script = `import "array" array.from(rows: [{${name}: 7}])`;
    t.match(project.run("run", "--format", "json", "-e", script).stdout, `"${name}"`);
  }
  t.match(project.run("merge", "reports/json"), { code: 0, stdout: "3 passed" });
});

t.test("terminal escapes in data, names and source are shown as text", async (t) => {
  const hostile = "\x1b]0;title\x07\x1b[2J\x9b31m\r";
  const table = `array.from(rows: [{"${hostile}": "${hostile}"}]) |> group(columns: ["${hostile}"])`;
  const project = new Project(t, {
    "a\x1b[2J_test.flux": file(
      `testcase differs { testing.diff(got: ${table}, want: array.from(rows: [{a: 1}])) }`,
      `testcase dies { die(msg: "${hostile}") }`,
      `testcase yields { ${table} |> yield(name: "${hostile}") http.post(url: "http://a", data: bytes(v: "${hostile}")) }`,
    ),
    "b\x1b[2J_test.flux": `x = ${hostile}`,
    "script.flux": `import "array" ${table} |> yield(name: "${hostile}")`,
  });
  mkdirSync(project.path("golden"));
  const commands = [["-v"], EVERY_REPORT, ["review"], ["-u"], ["list"], ["check", "b\x1b[2J_test.flux"], [hostile]];
  commands.push(["run", "script.flux"], ["run", "script.flux", "--format", "json"], ["ast", "script.flux"]);
  const shown = Object.fromEntries(commands.map((args) => [JSON.stringify(args), project.run(...args).output]));
  for (const [name, text] of Object.entries({
    ...shown,
    ...project.contents("reports"),
    ...project.contents("golden"),
  })) {
    t.notMatch(text, /[^\P{Cc}\n]/u, JSON.stringify(name));
  }
  t.match(shown['["-v"]'], "]0;title");
});

t.test("a secret's value is in no report and no golden", async (t) => {
  const secret = 'hunter2 "x"/&';
  const table = "array.from(rows: [{_time: now(), _measurement: s, _field: s, _value: s, k: s}])";
  const bodies = {
    differs: `testing.diff(got: ${table} |> group(columns: ["k"]), want: array.from(rows: [{k: "a"}]))`,
    cellDiffers: 'testing.diff(got: array.from(rows: [{k: s}]), want: array.from(rows: [{k: "a"}]))',
    unequal: 'testing.assertEqualValues(got: s, want: "a")',
    dies: "die(msg: s)",
    converts: "int(v: s)",
    reads: "csv.from(file: s)",
    readsFixture: 'fluxtest.bucket(name: "b", lines: s)',
    runs: "fluxtest.run(file: s)",
    noBucket: "from(bucket: s) |> range(start: 0)",
    otherError: "testing.shouldError(fn: () => die(msg: s), want: /other/)",
    errorOutput: `${table} |> yield(name: "errorOutput")`,
    yields: `${table} |> pivot(rowKey: ["_time"], columnKey: ["k"], valueColumn: "_value") |> yield(name: s)`,
    writes: `fluxtest.bucket(name: s) ${table} |> to(bucket: s)`,
    sends:
      'http.post(url: "http://a/" + http.pathEscape(inputString: s), headers: {A: http.basicAuth(u: "u", p: s)}, data: bytes(v: s))',
  };
  const testcases = Object.entries(bodies).map(([name, body]) => `testcase ${name} { ${body} }`);
  const project = new Project(t, { "a_test.flux": file('s = secrets.get(key: "key")', ...testcases) });
  mkdirSync(project.path("golden"));
  const run = (...args: string[]) => project.run(...args, "--secret", `key=${secret}`).output;
  const shown = { verbose: run("-v", ...EVERY_REPORT), review: run("review"), update: run("-u") };
  for (const [name, text] of Object.entries({
    ...shown,
    ...project.contents("reports"),
    ...project.contents("golden"),
  })) {
    t.notMatch(text, new RegExp(`.{0,40}(hunter2|${btoa(`u:${secret}`).slice(0, 12)})`), name);
  }
  t.match(shown.update, "3 passed, 11 failed");
  t.match(project.read("golden/a_test.out"), "<secret:key>");
});
