import type { SavedQuery, TextVariable } from "./savedQuery.js";

/** Gives each variable that has no saved value a digit, which is valid in a string, a regex or a number. */
export function withPlaceholders(query: SavedQuery): SavedQuery {
  if (!query.grafana) return query;
  const entries = [...query.grafana.variables].map(([name, variable]): [string, TextVariable] => [
    name,
    { ...variable, value: variable.value ?? "0" },
  ]);
  return { ...query, grafana: { ...query.grafana, variables: new Map(entries) } };
}
