import t from "tap";
import { COMMAND, Project } from "../../cli/project.support.js";
import { influxStandIn, TOKEN, verdicts } from "./external.support.js";

const PRELUDE = `import "fluxtest" import "influxdata/influxdb/secrets"
  fluxtest.bucket(name: "in", lines: "cpu use=1.5 1700000000000000000")
  bucket = "in"
  data = from(bucket) |> range(start: 0)\n`;

t.test("fixtures go into temporary buckets, and no other can be named", async (t) => {
  const server = await influxStandIn(t);
  const project = new Project(t, {
    "a_test.flux": `${PRELUDE}
      testcase reads { data |> count() }
      testcase writes { fluxtest.bucket(name: "out") data |> to(bucket: "o" + "ut") |> yield(name: "sent") }
      @error("runtime", /production/) testcase theirs { data |> to(bucket: "production") }
      @error("type", /string/) testcase refused { 1 + "a" }
      @error("runtime", /zero/) testcase fails_after_200 { data |> map(fn: (r) => ({n: 1 / 0})) }
      testcase by_id { f = () => data |> to(bucketID: "0b") data }
      testcase pries { secrets.get(key: "token") }
      testcase lists { buckets() }
      @feature({optimizeAggregateWindow: false}) testcase flagged { data }`,
  });
  await verdicts(project, { update: true });
  t.same(await verdicts(project, { engine: server.engine }), {
    reads: "passed",
    writes: "passed",
    theirs: "passed",
    refused: "passed",
    fails_after_200: "passed",
    by_id: "skipped: to could reach buckets that fluxtest did not create",
    pries: "skipped: secrets.get needs the stock secrets of a test",
    lists: "skipped: buckets could reach buckets that fluxtest did not create",
    flagged: "skipped: the flag optimizeAggregateWindow cannot be set on a server",
  });
  t.same([...server.buckets], [["production", ""]]);
});

t.test("a server's trouble fails the case, shows no token, and leaves no bucket", async (t) => {
  const server = await influxStandIn(t);
  const project = new Project(t, { "a_test.flux": `${PRELUDE} @error("runtime", /./) testcase reads { data }` });
  server.onQuery = () => [503, `<p>no upstream for Token ${TOKEN}</p>`];
  t.same(await verdicts(project, { engine: server.engine }), {
    reads: "failed: the server answered 503 when asked to run a query: <p>no upstream for Token [INFLUX_TOKEN]</p>",
  });
  server.onQuery = () => "hang";
  t.same(await verdicts(project, { engine: server.engine, timeout: "1s" }), { reads: "failed: timed out after 1s" });
  t.same([...server.buckets.keys()], ["production"]);

  const flags = ["--engine", server.engine];
  const variables = [`INFLUX_TOKEN=${TOKEN}`, "INFLUX_ORG=testers"];
  const { child, ended, rest } = project.startProgram("env", [...variables, process.execPath, COMMAND, ...flags]);
  server.onQuery = () => (child.kill("SIGINT") && "hang") || [500, ""];
  t.match(await ended, { signal: "SIGINT" }, rest());
  t.same([...server.buckets.keys()], ["production"], "also after Ctrl-C");
});

t.test("a server that cannot be used ends the run before any case", async (t) => {
  const { engine } = await influxStandIn(t);
  const project = new Project(t, { "a_test.flux": `${PRELUDE} testcase reads { data }` });
  process.env.INFLUX_TOKEN = "wrong-one";
  await t.rejects(verdicts(project, { engine }), { message: /answered 401 .*: unauthorized: Token \[INFLUX_TOKEN\]$/ });
  await t.rejects(verdicts(project, { engine: "influxdb:localhost:8086" }), { message: /needs a URL/ });
  process.env.INFLUX_TOKEN = "";
  await t.rejects(verdicts(project, { engine }), { message: /needs INFLUX_TOKEN and INFLUX_ORG/ });
});
