import { compareTables } from "../../compare/compareTables.js";
import type { TablesDifference } from "../../compare/difference.js";
import type { CallContext } from "../../interpreter/callContext.js";
import { define } from "../../interpreter/define.js";
import { ERROR_RESULT } from "../../interpreter/results.js";
import type { Stream } from "../../plan/stream.js";
import type { Table } from "../../tables/table.js";
import { display } from "../../values/display.js";
import { FluxError } from "../../values/fluxError.js";
import type { Value } from "../../values/value.js";
import { DEFAULT_EPSILON, diffTables } from "../shared/diffTables.js";
import { assertionStream, hasRows } from "./reportAssertion.js";

export const diff = define({
  signature:
    "(?epsilon: A, <-got: stream[B], ?nansEqual: C, ?verbose: D, want: stream[B]) => stream[{B with _diff: string}]",
  summary: "Asserts that two streams hold the same tables, with floats equal within `epsilon`.",
  call({ got, want, epsilon = DEFAULT_EPSILON }, context) {
    if (!context.runtime.isTestcase) return diffResult(context, want, got);
    const tolerance = readTolerance("epsilon", epsilon);
    return assertionStream(context, {
      name: "testing.diff",
      inputs: [want, got],
      judge([wanted, found]) {
        if (context.host.isSecondRun) return {};
        const difference = looseDifference(context, wanted, found, tolerance);
        if (difference) return { failure: { message: difference.summary, difference } };
        return hasRows(wanted) ? {} : { vacuous: true };
      },
    });
  },
});

/** What `testing.diff` gives in a plain script. */
export function diffResult(context: CallContext, want: Stream, got: Stream): Stream {
  return context.stream({
    inputs: [want, got],
    role: { kind: "yield", name: ERROR_RESULT },
    run: ([wanted, found]) => diffTables(wanted, found),
  });
}

/** The comparison of `testing.diff`, in which an empty table is an absent one, and an absent column is null. */
export function looseDifference(
  { host }: CallContext,
  want: readonly Table[],
  got: readonly Table[],
  epsilon = DEFAULT_EPSILON,
): TablesDifference | undefined {
  return compareTables(want, got, { epsilon, ignoreEmptyTables: true, ignoreNullColumns: true, ...host.listing });
}

export function readTolerance(name: string, value: Value): number {
  const tolerance = typeof value === "bigint" ? Number(value) : value;
  if (typeof tolerance === "number" && tolerance >= 0) return tolerance;
  throw new FluxError(`${name} must be a number that is not negative, got ${display(value)}`);
}
