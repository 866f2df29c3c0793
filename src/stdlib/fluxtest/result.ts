import { compareTables } from "../../compare/compareTables.js";
import { suiteError } from "../../diagnostics/diagnostic.js";
import type { CallContext } from "../../interpreter/callContext.js";
import { define } from "../../interpreter/define.js";
import { DEFAULT_RESULT, ERROR_RESULT } from "../../interpreter/results.js";
import type { Result } from "../../tables/table.js";
import { quote } from "../../values/quote.js";
import { assertionStream, hasRows } from "../testing/reportAssertion.js";

const examined = new WeakSet<Result>();

/** An assertion in a script shows only as a table in `errorOutput`. It fails the testcase, unless that asks for it. */
export function heedAssertions(context: CallContext): void {
  const results = context.runtime.isTestcase ? (context.host.scripts.latestResults ?? []) : [];
  // A panel or a schedule puts the name of the query before that of its result.
  const failed = results.find(({ name, tables }) => name.split("/").at(-1) === ERROR_RESULT && hasRows(tables));
  if (!failed) return;
  const difference = compareTables([], failed.tables, context.host.listing);
  const failure = { message: `an assertion in the script failed, so its result ${ERROR_RESULT} has rows`, difference };
  assertionStream(context, {
    name: `fluxtest.${context.origin.name}`,
    inputs: [],
    judge: () => (examined.has(failed) ? { vacuous: true } : { failure }),
  });
}

export const result = define({
  signature: "(?name: string) => stream[A] where A: Record",
  summary: "A result of the latest run: the one of that name, or else the only one, or else `_result`.",
  reaches: { testcase: "world" },
  call({ name }, context) {
    const results = context.host.scripts.latestResults;
    if (!results) {
      throw suiteError("no script has run yet", "call fluxtest.run first");
    }
    const wanted = name ?? (results.length === 1 ? results[0].name : DEFAULT_RESULT);
    const found = results.find((candidate) => candidate.name === wanted);
    if (found) examined.add(found);
    if (found) return context.source(() => found.tables);
    throw suiteError(
      `the script gave no result named ${quote(wanted)}`,
      `give name as one of ${results.map((other) => quote(other.name)).join(", ")}`,
    );
  },
});
