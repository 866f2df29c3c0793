import { Duration } from "../../values/duration.js";
import { grafanaVariables } from "./grafanaVariables.js";
import { pick, pickList, pickNumber, pickText } from "./looseData.js";
import type { SavedQuery } from "./savedQuery.js";

const OTHER_LANGUAGE = /^\s*(?:select|show)\s+[^\s=]/i;

/** The Flux queries of a Grafana dashboard, as exported or as its HTTP API wraps it. Undefined if it is none. */
export function grafanaQueries(document: unknown): SavedQuery[] | undefined {
  const dashboard = pick(document, "dashboard") ?? pick(document, "spec") ?? document;
  if (!["panels", "rows"].some((key) => Array.isArray(pick(dashboard, key)))) return undefined;
  const variables = grafanaVariables(dashboard);
  const from = pickText(dashboard, "time", "from") ?? "now-6h";
  const to = pickText(dashboard, "time", "to") ?? "now";

  const ofPanels = panelsOf(dashboard).flatMap((panel) => {
    const id = pickText(panel, "id");
    const ownSpan = pickText(panel, "timeFrom")?.replace(/^(?=\d)/, "now-");
    const grafana: SavedQuery["grafana"] = {
      variables,
      range: ownSpan?.startsWith("now") ? [ownSpan, "now"] : [from, to],
      leastInterval: Duration.parse(pickText(panel, "interval")?.replace(/^>/, "") ?? ""),
      maxDataPoints: pickNumber(panel, "maxDataPoints") || undefined,
    };
    return pickList(panel, "targets").flatMap((target, index): SavedQuery[] => {
      const text = fluxOf(target, panel);
      if (text === undefined) return [];
      const refId = pickText(target, "refId") ?? String(index + 1);
      const title = pickText(panel, "title") ?? `#${id}`;
      return [{ text, title, id, refId, isHidden: pick(target, "hide") === true, grafana }];
    });
  });

  const ofVariables = pickList(dashboard, "templating", "list").flatMap((variable): SavedQuery[] => {
    const text = pickText(variable, "type") === "query" ? fluxOf(variable, dashboard) : undefined;
    // Other sources keep their variables' queries under the same key, and old exports do not name the source's type.
    if (text === undefined || !/\|>|\bimport\s+"|\bbuckets\(/.test(text)) return [];
    return [{ text, title: `$${pickText(variable, "name")}`, grafana: { variables, range: [from, to] } }];
  });
  return [...ofPanels, ...ofVariables];
}

/** Collapsed rows hold their panels, as all rows did before Grafana 5. */
function panelsOf(parent: unknown): unknown[] {
  return [...pickList(parent, "rows"), ...pickList(parent, "panels")].flatMap((panel) => [panel, ...panelsOf(panel)]);
}

function fluxOf(target: unknown, panel: unknown): string | undefined {
  const source = pickText(target, "datasource", "type") ?? pickText(panel, "datasource", "type") ?? "influxdb";
  const text = pickText(target, "query") ?? pickText(target, "query", "query");
  const isInflux = source.includes("influx") || source === "datasource";
  return isInflux && text?.trim() && !OTHER_LANGUAGE.test(text) ? text : undefined;
}
