import { metered } from "../base/meter.js";
import { DiagnosticError } from "../diagnostics/diagnostic.js";
import type { Engine } from "../engines/engine.js";
import { withTimeout } from "../engines/withTimeout.js";
import type { Suite } from "../suite/suite.js";
import type { Failure } from "./events.js";
import { runTaskNow } from "./runTask.js";
import { startStopwatch, type TaskResult } from "./task.js";
import type { Dealt } from "./taskBoard.js";

/** How long the main thread may go without a turn of the event loop, in which it hears workers and a closed pipe. */
const TURN_MILLISECONDS = 50;
const HEAVY_MILLISECONDS = 1500;

export interface Turn {
  /** The task to run now. Undefined if there is none. */
  next(): Dealt | undefined;
  settle(index: number, result: TaskResult): void;
}

/**
 * Runs tasks for a short while. They share one timeout, because Node starts a thread for each, which can take longer
 * than a testcase does. A task that proves heavy is cut off and gets no result. It must start again with limits of its
 * own, which a sandboxed one can do unnoticed.
 */
export function takeTurn(suite: Suite, engine: Required<Engine>, turn: Turn): "more" | "done" | "cut" {
  const elapsed = startStopwatch();
  const work = (): ReturnType<typeof takeTurn> => {
    for (let dealt = turn.next(); dealt; dealt = turn.next()) {
      const result = runTaskNow(suite, engine, dealt.task);
      if (result.failures.some(isOutOfMemory)) return "cut";
      turn.settle(dealt.index, result);
      if (elapsed() >= TURN_MILLISECONDS) return "more";
    }
    return "done";
  };
  try {
    // A timeout skips the `finally` of the testcase's own meter, so an idle one around it puts things back.
    return metered(undefined, () =>
      withTimeout(Math.min(HEAVY_MILLISECONDS, suite.files.settings.timeoutMilliseconds), work),
    );
  } catch (error) {
    if (!(error instanceof DiagnosticError && error.diagnostic.phase === "timeout")) throw error;
    return "cut";
  }
}

/** The main thread also holds the suite and its goldens, so only a worker can tell what a testcase needs by itself. */
function isOutOfMemory(failure: Failure): boolean {
  return (
    failure.kind === "diagnostic" &&
    failure.diagnostic.phase === "limit" &&
    failure.diagnostic.message.startsWith("it needs more memory")
  );
}
