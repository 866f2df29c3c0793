import type { CaseEvent, CaseStatus, FileFailureEvent, RunEvent } from "./events.js";

/** The event of a testcase or of a broken file, which count alike. */
export type Verdict = CaseEvent | FileFailureEvent;

export function isVerdict(event: RunEvent): event is Verdict {
  return event.type === "case" || event.type === "file-failure";
}

export function statusOf(verdict: Verdict): CaseStatus {
  return verdict.type === "case" ? verdict.status : "failed";
}
