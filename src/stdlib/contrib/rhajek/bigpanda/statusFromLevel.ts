import { define } from "../../../../interpreter/define.js";

const STATUSES = new Map([
  ["warn", "warning"],
  ["info", "ok"],
  ["ok", "ok"],
]);

export const statusFromLevel = define({
  signature: "(level: string) => string",
  summary: "BigPanda's status for a level. An unknown level is critical.",
  call: ({ level }) => STATUSES.get(level.toLowerCase()) ?? "critical",
});
