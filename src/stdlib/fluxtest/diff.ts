import { didYouMean } from "../../base/nearMiss.js";
import type { ListingOptions } from "../../compare/compareOptions.js";
import { compareTables } from "../../compare/compareTables.js";
import type { Looseness } from "../../compare/loosen.js";
import { loosen } from "../../compare/loosen.js";
import { suiteError } from "../../diagnostics/diagnostic.js";
import { define } from "../../interpreter/define.js";
import type { Table } from "../../tables/table.js";
import { quote } from "../../values/quote.js";
import { DEFAULT_EPSILON } from "../shared/diffTables.js";
import { readTolerance } from "../testing/diff.js";
import { assertionStream, type Finding, hasRows } from "../testing/reportAssertion.js";

export const diff = define({
  signature:
    "(<-got: stream[A], want: stream[B], ?ignore: [string], ?ordered: bool, ?grouped: bool, ?epsilon: C, ?relative: D) => stream[E] where A: Record, B: Record, C: Numeric, D: Numeric, E: Record",
  summary:
    "As `testing.diff`, but it can overlook columns, the order of rows and the grouping, and takes a relative tolerance.",
  call({ got, want, ignore = [], ordered = true, grouped = true, epsilon, relative }, context) {
    const looseness = {
      ignore,
      ordered,
      grouped,
      // An absolute tolerance that was not asked for would hide every difference between small numbers.
      epsilon: readTolerance("epsilon", epsilon ?? (relative === undefined ? DEFAULT_EPSILON : 0)),
      relative: readTolerance("relative", relative ?? 0),
    };
    return assertionStream(context, {
      name: "fluxtest.diff",
      inputs: [want, got],
      judge: ([wanted, found]) => judgeLoosely(wanted, found, looseness, context.host.listing),
    });
  },
});

export function judgeLoosely(
  want: readonly Table[],
  got: readonly Table[],
  looseness: Looseness,
  listing?: ListingOptions,
): Finding {
  // A side with no table shows none of its columns, and its emptiness is the thing to report.
  if (want.length > 0 && got.length > 0) checkIgnored([...want, ...got], looseness.ignore);
  const { epsilon, relative } = looseness;
  const options = { ...listing, epsilon, relative, ignoreEmptyTables: true, ignoreNullColumns: true };
  const difference = compareTables(...loosen([want, got], looseness), options);
  if (difference) return { failure: { message: difference.summary, difference } };
  return hasRows(want) ? {} : { vacuous: true };
}

function checkIgnored(tables: readonly Table[], ignore: readonly string[]): void {
  const labels = new Set(tables.flatMap((table) => table.labels));
  const unknown = ignore.find((label) => !labels.has(label));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, labels) ?? `the columns are ${[...labels].join(", ")}`;
    throw suiteError(`ignore names ${quote(unknown)}, and neither side has that column`, hint);
  }
  if (ignore.length > 0 && [...labels].every((label) => ignore.includes(label))) {
    throw suiteError(
      "ignore names every column, so nothing is left to compare",
      "to check only how many rows there are, count them",
    );
  }
}
