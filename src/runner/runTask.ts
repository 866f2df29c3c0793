import { diagnose } from "../engines/diagnose.js";
import { EMPTY_OUTCOME, type Engine } from "../engines/engine.js";
import type { Suite } from "../suite/suite.js";
import { loadTestcase } from "../suite/testcase.js";
import { judgeOutcome } from "./judgeOutcome.js";
import { startStopwatch } from "./stopwatch.js";
import { EMPTY_RESULT, failureOf, type Task, type TaskResult } from "./task.js";

/** Runs one testcase on an engine, and judges it. */
export async function runTask(
  suite: Suite,
  engine: Engine,
  { path, name, golden }: Task,
  timeoutMilliseconds = suite.files.settings.timeoutMilliseconds,
): Promise<TaskResult> {
  const elapsed = startStopwatch();
  const { settings, readArchived } = suite.files;
  const { sharesWording } = engine;
  try {
    const testcase = loadTestcase(suite, path, name);
    const { kind, program, features, syntaxError } = testcase;
    // Another engine must refuse a syntax error by itself.
    const isSettled = syntaxError && (sharesWording || syntaxError.phase !== "syntax");
    const outcome = isSettled
      ? { ...EMPTY_OUTCOME, error: syntaxError }
      : await engine.run({ kind, program, features, now: settings.nowNanoseconds, timeoutMilliseconds, readArchived });
    const { unsupported, plannerExpectations, filesRead, coverage = [] } = outcome;
    if (unsupported !== undefined) return { ...EMPTY_RESULT, unsupported, milliseconds: elapsed() };
    const judgement = judgeOutcome({ testcase, outcome, golden, sharesWording }, settings);
    return { ...judgement, plannerExpectations, filesRead, coverage, milliseconds: elapsed() };
  } catch (error) {
    return { ...EMPTY_RESULT, failures: [failureOf(diagnose(error))], milliseconds: elapsed() };
  }
}
