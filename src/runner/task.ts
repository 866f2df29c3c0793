import type { Finding, Trace } from "../analysis/trace/trace.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { OutputDifference } from "../goldens/compareOutputs.js";
import type { Output } from "../goldens/output.js";
import type { CoverageReport } from "../interpreter/coverage.js";
import type { Failure } from "./events.js";

/** One testcase to run. It is plain data, as is its result, so both cross threads. */
export interface Task {
  readonly path: string;
  readonly name: string;
  /** Present if goldens apply to it. `want` is its section, if it has one. */
  readonly golden?: { readonly want?: Output };
  /** Whether a failure is worth a second run, to find its cause. */
  readonly explains?: boolean;
}

export interface TaskResult {
  readonly failures: readonly Failure[];
  readonly warnings: readonly Diagnostic[];
  /** Present if it differs from its golden, and failed in no other way than by a hazard. */
  readonly changed?: { readonly output: Output; readonly differences: readonly OutputDifference[] };
  readonly findings?: readonly Finding[];
  readonly trace?: Trace;
  /** Why the engine cannot run it. */
  readonly unsupported?: string;
  readonly milliseconds: number;
  readonly plannerExpectations: number;
  readonly filesRead: readonly string[];
  readonly coverage: readonly CoverageReport[];
}

export const EMPTY_RESULT: TaskResult = {
  failures: [],
  warnings: [],
  milliseconds: 0,
  plannerExpectations: 0,
  filesRead: [],
  coverage: [],
};

export function failureOf(diagnostic: Diagnostic): Failure {
  return { kind: "diagnostic", diagnostic };
}

/** Gives a function that tells the milliseconds since this call, to the microsecond. */
export function startStopwatch(): () => number {
  const start = process.hrtime.bigint();
  return () => Number((process.hrtime.bigint() - start) / 1000n) / 1000;
}
