import type { Counts, RunEvent } from "./events.js";

const COUNTED_AS = {
  passed: "passed",
  failed: "failed",
  skipped: "skipped",
  "known-failure": "knownFailures",
} as const;

export const NO_COUNTS: Counts = {
  passed: 0,
  failed: 0,
  skipped: 0,
  knownFailures: 0,
  warnings: 0,
  plannerExpectations: 0,
};

/** The counts of a run after one more event. */
export function tally(counts: Counts, event: RunEvent): Counts {
  if (event.type === "file-failure") return { ...counts, failed: counts.failed + 1 };
  if (event.type === "notice" && event.severity === "warning") return { ...counts, warnings: counts.warnings + 1 };
  if (event.type !== "case") return counts;
  const counter = COUNTED_AS[event.status];
  return {
    ...counts,
    [counter]: counts[counter] + 1,
    warnings: counts.warnings + event.warnings.length,
    plannerExpectations: counts.plannerExpectations + event.plannerExpectations,
  };
}
