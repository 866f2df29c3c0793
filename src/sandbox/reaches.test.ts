import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import t from "tap";
import { DEFAULT_LIMITS } from "../base/limits.js";
import type { CallContext } from "../interpreter/callContext.js";
import { define } from "../interpreter/define.js";
import type { Reaches } from "../interpreter/reaches.js";
import { Runtime } from "../interpreter/runtime.js";
import { post } from "../stdlib/http/post.js";
import { from } from "../stdlib/influxdata/influxdb/from.js";
import { write } from "../stdlib/influxdata/influxdb/monitor/persist.js";
import { get } from "../stdlib/influxdata/influxdb/secrets/get.js";
import { library } from "../stdlib/library.js";
import { SandboxHost } from "./sandboxHost.js";

function callWith(reaches: Reaches | undefined, work: (context: CallContext) => unknown) {
  const world = { now: 0n, readable: [], allowNet: [], secrets: { key: "value" }, limits: DEFAULT_LIMITS };
  const host = new SandboxHost(world);
  const runtime = new Runtime({ host, library, features: {}, now: 0n, isTestcase: true, typeOf: () => undefined });
  const call = (_: object, context: CallContext) => String(work(context));
  return runtime.instantiate(define({ signature: "() => string", summary: "", reaches, call })).call({});
}

t.test("what a function does not declare, it cannot reach", async (t) => {
  for (const part of ["store", "network", "secret", "setSecret", "openFile", "loadFixture", "scripts"] as const) {
    t.throws(() => callWith(undefined, ({ host }) => host[part]), { message: `uses host.${part}` });
  }
  t.throws(() => callWith({ secrets: true }, ({ host }) => host.store), { message: "uses host.store" });
  t.equal(
    callWith({ secrets: true }, ({ host }) => host.secret("key")),
    "value",
  );
});

t.test("a function declares what those that it is built on reach", async (t) => {
  t.throws(() => callWith(undefined, (context) => context.call(get, { key: "key" })), { message: "secrets" });
  t.throws(() => callWith(undefined, (context) => context.functionOf(post)), { message: "network" });
  t.throws(() => callWith({ writesBucket: "b" }, (context) => context.option(write)), { message: "writesMonitoring" });
  t.throws(() => callWith({ writesBucket: "b" }, (context) => context.pipe(from, {})), { message: "readsBucket" });
  t.equal(
    callWith({ secrets: true }, (context) => context.call(get, { key: "key" })),
    "value",
  );
});

t.test("no function takes the host from the runtime, which would pass its declaration by", async (t) => {
  const files = ["src/stdlib", "src/storage"].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
  );
  const sources = files.filter((file) => /(?<!\.test|\.support)\.ts$/.test(file));
  t.same(
    sources.filter((file) => /runtime\.(settings\.)?host\b/.test(readFileSync(file, "utf8"))),
    [],
  );
});
