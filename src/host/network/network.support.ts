import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { builtinEngine } from "../../engines/builtinEngine.js";
import { DEFAULT_NOW, type EngineSettings, type Job, type Outcome } from "../../engines/engine.js";
import { SCRIPT_FEATURES } from "../../interpreter/features.js";
import { DEFAULT_LIMITS } from "../../syntax/limits.js";
import { parse } from "../../syntax/parse.js";
import { scriptProgram } from "../../syntax/program.js";
import { Source } from "../../syntax/source.js";

export type Setup = Partial<EngineSettings & Job> & { readonly folder?: string };

/** Runs a script as if it were a file in `folder`, the only one that it may read. */
export function runScript(script: string, { folder, ...setup }: Setup = {}): Promise<Outcome> {
  const source = new Source("script.flux", script, folder && join(folder, "script.flux"));
  const readable = folder ? [folder] : [];
  const defaults = { readable, allowNet: [], secrets: {}, limits: DEFAULT_LIMITS, storage: false, coverage: false };
  const program = scriptProgram(parse(source, DEFAULT_LIMITS));
  const job = { kind: "script", program, now: DEFAULT_NOW, features: SCRIPT_FEATURES, ...setup } as const;
  return builtinEngine({ ...defaults, ...setup }).run(job);
}

/** The cells of one column, over all results and tables. */
export function cellsOf({ results }: Outcome, label: string): unknown[] {
  return results.flatMap(({ tables }) => tables.flatMap((table) => table.column(label)?.cells() ?? []));
}

const SERVER = `
const { parentPort, workerData: hits } = require("node:worker_threads");
const server = require("node:http").createServer(async (request, response) => {
  Atomics.add(hits, 0, 1);
  let body = "";
  for await (const chunk of request) body += chunk;
  const { pathname, searchParams } = new URL(request.url, "http://server");
  if (pathname === "/silent") return;
  if (pathname === "/drop") return request.socket.destroy();
  if (pathname === "/stall") return response.write("a");
  if (pathname === "/endless") {
    const pour = () => response.write("x".repeat(65536), (error) => error || pour());
    return pour();
  }
  if (pathname === "/redirect")
    return response.writeHead(Number(searchParams.get("status")), { Location: searchParams.get("to") ?? request.url }).end();
  const { method, url, headers } = request;
  response.writeHead(201, { "x-unit": "u1" }).end(JSON.stringify({ method, url, headers, body }));
});
server.listen(0, "127.0.0.1", () => parentPort.postMessage(server.address().port));
`;

export interface LoopbackServer {
  readonly host: string;
  /** How many requests it has had. */
  hits(): number;
  stop(): Promise<unknown>;
}

/** It runs on a thread of its own, since a request blocks the one that sends it. */
export async function startServer(): Promise<LoopbackServer> {
  const hits = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(SERVER, { eval: true, workerData: hits, execArgv: [] });
  const [port] = await once(worker, "message");
  return { host: `127.0.0.1:${port}`, hits: () => Atomics.load(hits, 0), stop: () => worker.terminate() };
}
