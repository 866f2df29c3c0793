import { diagnose } from "../engines/diagnose.js";
import { EMPTY_OUTCOME, type Engine, type Job, type Outcome } from "../engines/engine.js";
import type { Suite } from "../suite/suite.js";
import { loadTestcase, type Testcase } from "../suite/testcase.js";
import { explained, questionAbout } from "./explainTask.js";
import { judgeOutcome, type Trial } from "./judgeOutcome.js";
import { EMPTY_RESULT, failureOf, startStopwatch, type Task, type TaskResult } from "./task.js";

/** Runs one testcase on an engine, and judges it. */
export async function runTask(suite: Suite, engine: Engine, task: Task): Promise<TaskResult> {
  const elapsed = startStopwatch();
  try {
    const testcase = loadTestcase(suite, task.path, task.name);
    const job = jobOf(suite, testcase, suite.files.settings.timeoutMilliseconds);
    const outcome = settledOutcome(testcase, engine) ?? (await engine.run(job));
    const trial = { testcase, outcome, golden: goldenOf(task), sharesWording: engine.sharesWording };
    const result = resultOf(suite, trial, elapsed);
    const question = task.explains && questionAbout(trial, result, suite.files.settings);
    return question ? explained(suite, { ...job, replay: outcome.realAnswers ?? [] }, question, result) : result;
  } catch (error) {
    return resultOfError(error, elapsed());
  }
}

/** The same with no wait, and with no timeout of its own: the caller must keep one. */
export function runTaskNow(suite: Suite, engine: Required<Engine>, task: Task): TaskResult {
  const elapsed = startStopwatch();
  try {
    const testcase = loadTestcase(suite, task.path, task.name);
    const job = jobOf(suite, testcase, undefined);
    const outcome = settledOutcome(testcase, engine) ?? engine.runNow(job);
    const trial = { testcase, outcome, golden: goldenOf(task), sharesWording: engine.sharesWording };
    const result = resultOf(suite, trial, elapsed);
    const question = task.explains && questionAbout(trial, result, suite.files.settings);
    return question ? explained(suite, { ...job, replay: outcome.realAnswers ?? [] }, question, result) : result;
  } catch (error) {
    return resultOfError(error, elapsed());
  }
}

/** Asking for a section may read its file, so it is done once, and after the testcase has let go of its memory. */
export function goldenOf({ golden }: Task): Task["golden"] {
  return golden && { want: golden.want };
}

/** A syntax error needs no run, except that another engine must refuse it by itself. */
function settledOutcome({ syntaxError }: Testcase, { sharesWording }: Engine): Outcome | undefined {
  const isSettled = syntaxError && (sharesWording || syntaxError.phase !== "syntax");
  return isSettled ? { ...EMPTY_OUTCOME, error: syntaxError } : undefined;
}

export function jobOf(
  { files }: Suite,
  { kind, program, features }: Testcase,
  timeoutMilliseconds: number | undefined,
): Job {
  const { settings, readArchived } = files;
  return { kind, program, features, now: settings.nowNanoseconds, timeoutMilliseconds, readArchived };
}

function resultOf(suite: Suite, trial: Trial, elapsed: () => number): TaskResult {
  const { unsupported, plannerExpectations, filesRead, coverage = [] } = trial.outcome;
  if (unsupported !== undefined) return { ...EMPTY_RESULT, unsupported, milliseconds: elapsed() };
  const { failures, warnings, changed } = judgeOutcome(trial, suite.files.settings);
  return { plannerExpectations, filesRead, coverage, milliseconds: elapsed(), failures, warnings, changed };
}

export function resultOfError(error: unknown, milliseconds: number): TaskResult {
  return { ...EMPTY_RESULT, failures: [failureOf(diagnose(error))], milliseconds };
}
