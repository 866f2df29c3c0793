import { compareTables } from "../compare/compareTables.js";
import { kindOf } from "../diagnostics/codes/catalogue.js";
import { weighWarnings } from "../diagnostics/warnings.js";
import type { Outcome } from "../engines/engine.js";
import { compareOutputs } from "../goldens/compareOutputs.js";
import { type Output, outputOf, refusalOutput } from "../goldens/output.js";
import { ERROR_RESULT } from "../interpreter/results.js";
import type { Settings } from "../suite/settings/settings.js";
import type { Testcase } from "../suite/testcase.js";
import { doubtAbout } from "./doubts.js";
import { listingOf } from "./engineSettings.js";
import type { Failure } from "./events.js";
import { judgeError, strayScript } from "./judgeError.js";
import { failureOf, type Task, type TaskResult } from "./task.js";

export interface Trial {
  readonly testcase: Testcase;
  readonly outcome: Outcome;
  readonly golden: Task["golden"];
  readonly sharesWording: boolean;
}

type Judgement = Pick<TaskResult, "failures" | "warnings" | "changed">;

/** Decides what an outcome means. It passes only if nothing failed; whether it checked anything is judged too. */
export function judgeOutcome(trial: Trial, settings: Settings): Judgement {
  const { testcase, outcome, golden, sharesWording } = trial;
  const warnings = [...testcase.warnings, ...(outcome.warnings ?? [])];
  const { allow } = testcase;
  const failures = [
    ...failedAssertions(outcome),
    ...errorOutput(trial, settings),
    ...judgeError(testcase, outcome, sharesWording).map(failureOf),
    ...(sharesWording && !golden?.want ? strayScript(testcase, outcome).map(failureOf) : []),
  ];
  if (failures.length > 0) return { failures, warnings: weighWarnings(warnings, "test", { allow }).passing };

  const output = golden && testcase.hasGolden ? goldenOutput(trial) : [];
  const differences = compareOutputs(golden?.want, output, { sharesWording, ...listingOf(settings) });
  const changed = differences.length > 0 ? { output, differences } : undefined;
  // Another engine may leave out a result that has no tables, and its golden has still checked it.
  const hasGolden = output.length > 0 || (golden?.want !== undefined && testcase.hasGolden);
  // Output that has vanished is a difference from the golden. It is a doubt only if it is about to be recorded.
  const failsItsGolden = golden?.want !== undefined && changed !== undefined && !settings.update;
  const doubt = outcome.error || failsItsGolden ? undefined : doubtAbout(outcome, testcase.location, hasGolden);
  const weighed = weighWarnings(doubt ? [...warnings, doubt] : warnings, "test", { allow, strict: settings.strict });
  const unchecked = weighed.passing.filter(({ code }) => settings.ci && code === "no-checks");
  const failing = [...weighed.failing, ...unchecked];
  return {
    failures: failing.map(failureOf),
    warnings: weighed.passing.filter((each) => !unchecked.includes(each)),
    // A hazard leaves our answer worth recording. A doubt does not.
    changed: failing.some(({ code }) => kindOf(code) === "doubt") ? undefined : changed,
  };
}

function failedAssertions({ assertions }: Outcome): Failure[] {
  return assertions.flatMap(({ name, location, notes, failure }) =>
    failure ? { kind: "assertion", name, location, ...(notes && { notes }), ...failure } : [],
  );
}

/** The table that a failed assertion yields there says nothing that its own report does not. */
function errorOutput({ testcase: { location }, outcome }: Trial, settings: Settings): Failure[] {
  const tables = outcome.results.filter(({ name }) => name === ERROR_RESULT).flatMap((result) => result.tables);
  if (tables.length === 0 || outcome.assertions.some(({ failure }) => failure)) return [];
  const difference = compareTables([], tables, listingOf(settings));
  return [{ kind: "assertion", name: ERROR_RESULT, location, message: "this result must have no table", difference }];
}

function goldenOutput({ testcase, outcome }: Trial): Output {
  if (outcome.error) return testcase.kind === "script" ? refusalOutput(outcome.error) : [];
  return outputOf({ ...outcome, results: outcome.results.filter(({ name }) => name !== ERROR_RESULT) });
}
