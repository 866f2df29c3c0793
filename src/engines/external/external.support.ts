// Stand-ins for other engines, and a way to run a project on one.

import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import type { Test } from "tap";
import { COMMAND, Project } from "../../cli/project.support.js";
import { headlineOf } from "../../reporters/verdict.js";
import { runSuite, type SuiteOptions } from "../../runner/runSuite.js";
import { DEFAULT_ENGINE_SETTINGS } from "../engine.js";
import { serveProtocol } from "../serveProtocol.js";

export const SERVE = `exec:"${process.execPath}" "${COMMAND}" serve`;

/** By the name of each testcase: "passed", or its status and the reason. */
export async function verdicts(project: Project, options: SuiteOptions) {
  const found: Record<string, string> = {};
  for await (const event of runSuite({ cwd: project.folder, ...options })) {
    if (event.type === "file-failure") found[event.file] = headlineOf(event.failures[0]);
    if (event.type !== "case") continue;
    const reason = event.skip?.reason ?? (event.failures[0] && headlineOf(event.failures[0]));
    found[event.name] = reason ? `${event.status}: ${reason}` : event.status;
  }
  return found;
}

export const TOKEN = "s3cret-t0ken";

/** The part of InfluxDB's API that the adapter uses, on the built-in engine. It starts with a bucket of its own. */
export async function influxStandIn(t: Test) {
  const files = new Project(t);
  const buckets = new Map([["production", ""]]);
  const queries: string[] = [];
  const standIn = { engine: "", buckets, queries, onQuery: undefined as undefined | (() => [number, string] | "hang") };

  async function query(script: string, now: string): Promise<[number, string]> {
    const paths = [...buckets].map(([name, lines], index) => {
      files.write({ [`${index}.lp`]: lines });
      return [name, lines ? files.path(`${index}.lp`) : null];
    });
    // A read of all time follows the script that wrote, which the real server would remember.
    const scripts = script.includes("1677-") ? `"script":${JSON.stringify(queries.at(-1))},"then"` : '"script"';
    const [input, output] = [new PassThrough(), new PassThrough()];
    input.end(
      `{${scripts}:${JSON.stringify(script)},"now":"${now}","buckets":${JSON.stringify(Object.fromEntries(paths))}}`,
    );
    queries.push(script);
    await serveProtocol(input, output, DEFAULT_ENGINE_SETTINGS);
    const { csv, error } = JSON.parse(await text(output.end()));
    if (!error) return [200, csv];
    if (error.phase !== "runtime") return [400, JSON.stringify({ code: "invalid", message: error.message })];
    return [
      200,
      `#datatype,string,string\r\n#group,true,true\r\n#default,,\r\n,error,reference\r\n,"${error.message.replaceAll('"', '""')}",\r\n`,
    ];
  }

  async function answer(route: string, parameters: URLSearchParams, body: string): Promise<[number, string] | "hang"> {
    const name = parameters.get("name") ?? parameters.get("bucket") ?? "";
    if (route === "GET orgs") return [200, '{"orgs": [{"id": "0a"}]}'];
    if (route === "POST query") return standIn.onQuery?.() ?? query(JSON.parse(body).query, JSON.parse(body).now);
    if (route === "GET buckets")
      return [200, JSON.stringify({ buckets: [...buckets.keys()].map((id) => ({ id, name: id })) })];
    if (route === "POST buckets") buckets.set(JSON.parse(body).name, "");
    else if (route === "POST write") buckets.set(name, `${buckets.get(name)}${body}\n`);
    else buckets.delete(decodeURIComponent(route.replace("DELETE buckets/", "")));
    return [204, ""];
  }

  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? "", "http://127.0.0.1");
    const given = request.headers.authorization;
    const reply =
      given === `Token ${TOKEN}`
        ? await answer(`${request.method} ${pathname.replace("/api/v2/", "")}`, searchParams, await text(request))
        : ([401, JSON.stringify({ message: `unauthorized: ${given}` })] as const);
    if (reply !== "hang") response.writeHead(reply[0]).end(reply[1]);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.teardown(() => void server.close().closeAllConnections());
  Object.assign(process.env, { INFLUX_TOKEN: TOKEN, INFLUX_ORG: "testers" });
  standIn.engine = `influxdb:http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return standIn;
}
