import type { ListingOptions } from "../../compare/compareOptions.js";
import { compareTables } from "../../compare/compareTables.js";
import { define } from "../../interpreter/define.js";
import type { Column } from "../../tables/column.js";
import type { Table } from "../../tables/table.js";
import { FluxError } from "../../values/fluxError.js";
import { quote } from "../../values/quote.js";
import { assertionStream, type Finding, hasRows } from "./reportAssertion.js";

export const assertEquals = define({
  signature: "(<-got: stream[A], name: string, want: stream[A]) => stream[A]",
  summary: "Asserts that two streams are exactly alike, down to column order and empty tables, and passes got on.",
  call({ got, want, name }, context) {
    if (!context.runtime.isTestcase) {
      return context.stream({ inputs: [want, got], run: ([wanted, found]) => demandEqual(name, wanted, found) });
    }
    return assertionStream(context, {
      name: "testing.assertEquals",
      inputs: [want, got],
      judge: ([wanted, found]) => judge(name, wanted, found, context.host.listing),
      output: ([, found]) => found,
    });
  },
});

function judge(name: string, want: readonly Table[], got: readonly Table[], listing: ListingOptions): Finding {
  const difference = compareTables(want, got, listing);
  if (difference) return { failure: { message: `${name}: ${difference.summary}`, difference } };
  const unlike = pairByKey(want, got).find((pair) => !areIdentical(...pair));
  if (!unlike) return hasRows(want) ? {} : { vacuous: true };
  const [wanted, found] = unlike.map(({ labels }) => `[${labels.map((label) => quote(label)).join(", ")}]`);
  const cause = wanted === found ? "NaN equals nothing here" : `the columns are ${wanted} in want and ${found} in got`;
  return { failure: { message: `${name}: ${cause}; testing.diff would accept that` } };
}

function demandEqual(name: string, want: readonly Table[], got: readonly Table[]): readonly Table[] {
  const refusal = (message: string): FluxError => new FluxError(message, "unknown");
  const pairs = pairByKey(want, got);
  if (!pairs.every((pair) => areIdentical(...pair))) throw refusal(`test ${name}: tables not equal`);
  if (want.length !== got.length) throw refusal("assertEquals streams had unequal table counts");
  if (pairs.length !== got.length) throw refusal(`test ${name}: unequal group key sets`);
  return got;
}

function pairByKey(want: readonly Table[], got: readonly Table[]): [want: Table, got: Table][] {
  const wanted = new Map(want.map((table) => [table.key.id, table]));
  return got.flatMap((table): [Table, Table][] => {
    const partner = wanted.get(table.key.id);
    return partner ? [[partner, table]] : [];
  });
}

function areIdentical(want: Table, got: Table): boolean {
  if (want.length !== got.length || want.columns.length !== got.columns.length) return false;
  return want.columns.every((column, index) => columnsAreIdentical(column, got.columns[index]));
}

/** The reference compares what is stored and not what is valid, so a null equals its type's zero. */
function columnsAreIdentical(want: Column, got: Column): boolean {
  if (want.label !== got.label || want.type !== got.type) return false;
  for (let row = 0; row < want.length; row++) {
    const [wantCell, gotCell] = [want.at(row), got.at(row)];
    if (wantCell === gotCell) continue;
    const present = wantCell ?? gotCell;
    if ((wantCell !== null && gotCell !== null) || present || Number.isNaN(present)) return false;
  }
  return true;
}
