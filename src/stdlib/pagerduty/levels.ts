import { define } from "../../interpreter/define.js";

const SEVERITIES = new Map([
  ["crit", "critical"],
  ["warn", "warning"],
  ["info", "info"],
  ["ok", "info"],
]);

export const severityFromLevel = define({
  signature: "(level: string) => string",
  summary: "PagerDuty's severity for a status level. An unknown level is an error severity.",
  call: ({ level }) => SEVERITIES.get(level.toLowerCase()) ?? "error",
});

export const actionFromLevel = define({
  signature: "(level: string) => string",
  summary: "Resolves on the level ok, and triggers on any other.",
  call: ({ level }) => actionFor(level),
});

export const actionFromSeverity = define({
  signature: "(severity: string) => string",
  summary: "Resolves on the severity ok, and triggers on any other.",
  call: ({ severity }) => actionFor(severity),
});

function actionFor(word: string): string {
  return word.toLowerCase() === "ok" ? "resolve" : "trigger";
}
