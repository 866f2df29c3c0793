import { Duration } from "../../values/duration.js";
import { quote } from "../../values/quote.js";
import type { Value } from "../../values/value.js";
import { brokenTest } from "./brokenTest.js";
import { checkScriptText } from "./checkScriptText.js";
import { pick, pickList, pickText } from "./looseData.js";
import type { SavedQuery } from "./savedQuery.js";

/** The tasks, checks, cells and query variables of an InfluxDB template. Undefined if it is none. */
export function templateQueries(documents: readonly unknown[], file: string): SavedQuery[] | undefined {
  const resources = documents.flat().filter((resource) => pickText(resource, "apiVersion")?.startsWith("influxdata."));
  if (resources.length === 0) return undefined;
  const variables = new Map(resources.flatMap(variableEntry));

  return resources.flatMap((resource): SavedQuery[] => {
    const [kind, spec] = [pickText(resource, "kind"), pick(resource, "spec")];
    const id = pickText(resource, "metadata", "name");
    const title = pickText(spec, "name") ?? id ?? "";
    if (kind === "Dashboard") return cellQueries(spec, id).map((query) => ({ ...query, v: variables }));
    const text = pickText(spec, "query");
    if (text === undefined) return [];
    const duration = (key: string): Duration | undefined => readDuration(spec, key, `${quote(title)} in ${file}`);
    if (kind === "Task") return [{ text, title, id, task: taskOptions(title, spec, duration) }];
    if (kind?.startsWith("Check")) {
      const [every, span] = [duration("every"), duration("staleTime") ?? duration("every")];
      const v = presentEntries({ timeRangeStart: span?.times(-1n), windowPeriod: every });
      const script = checkScriptText(text, title, spec, kind === "CheckDeadman");
      return [{ text: script, title, id, task: taskOptions(title, spec, duration), v }];
    }
    const isFlux = kind === "Variable" && (pickText(spec, "language") ?? "flux") === "flux";
    return isFlux ? [{ text, title: `$${title}`, id, v: variables }] : [];
  });
}

function cellQueries(dashboard: unknown, dashboardId: string | undefined): SavedQuery[] {
  return pickList(dashboard, "charts").flatMap((chart, position) =>
    pickList(chart, "queries").flatMap((query, index) => {
      const text = pickText(query, "query");
      const id = `${dashboardId}.${position + 1}`;
      return text?.trim() ? [{ text, title: pickText(chart, "name") ?? `#${id}`, id, refId: String(index + 1) }] : [];
    }),
  );
}

function taskOptions(name: string, spec: unknown, duration: (key: string) => Duration | undefined): Map<string, Value> {
  return presentEntries({ name, every: duration("every"), cron: pickText(spec, "cron"), offset: duration("offset") });
}

/** A variable is a member of `v`. A query variable has no value until it has run, unless one was selected. */
function variableEntry(resource: unknown): [string, Value][] {
  if (pickText(resource, "kind") !== "Variable") return [];
  const spec = pick(resource, "spec");
  const name = pickText(spec, "name") ?? pickText(resource, "metadata", "name") ?? "";
  const selected = pickText(spec, "selected", "0");
  const firstKey = Object.keys(pick(spec, "values") ?? {})[0] ?? "";
  const value =
    pickText(spec, "type") === "map"
      ? pickText(spec, "values", selected ?? firstKey)
      : (selected ?? pickText(spec, "values", "0"));
  return value === undefined ? [] : [[name, value]];
}

function readDuration(spec: unknown, key: string, owner: string): Duration | undefined {
  const text = pickText(spec, key);
  const duration = text === undefined ? undefined : Duration.parse(text === "0" ? "" : text);
  if (text !== undefined && !duration) throw brokenTest(`${owner}: ${key} is ${quote(text)}, which is not a duration`);
  return duration;
}

function presentEntries(values: Readonly<Record<string, Value | undefined>>): Map<string, Value> {
  return new Map(Object.entries(values).flatMap(([key, value]) => (value === undefined ? [] : [[key, value]])));
}
