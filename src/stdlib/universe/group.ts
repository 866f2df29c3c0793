import { define } from "../../interpreter/define.js";
import type { Stream, StreamPlan } from "../../interpreter/stream.js";
import type { Column } from "../../tables/column.js";
import { mergeBatches, sortByKey, splitByKey } from "../../tables/regroup.js";
import type { Table } from "../../tables/table.js";
import { FluxError } from "../../values/fluxError.js";

export const group = define({
  signature: "(?columns: [string], ?mode: string, <-tables: stream[A]) => stream[A] where A: Record",
  summary: "Regroups rows by the given columns, or by all the others.",
  call({ tables, columns = [], mode = "by" }, context): Stream {
    if (mode !== "by" && mode !== "except") throw new FluxError('invalid group mode: must be "by" or "except"');
    return context.stream(planGroup(tables, columns, mode));
  },
});

function planGroup(source: Stream, labels: readonly string[], mode: string): StreamPlan {
  const listed = new Set(labels);
  const inKey = ({ label }: Column): boolean => listed.has(label) === (mode === "by");
  const keyOrder = mode === "by" ? labels.toSorted(compareStrings) : [];
  return {
    inputs: [source],
    streaming: "starts",
    run: ([tables]) => mergeBatches(tables.flatMap((table) => inOrder(split(table, inKey)))),
    // A second group takes the place of the first, so rows keep the order that they had before both.
    absorb(next) {
      const args = next.argumentsOf(group);
      return args && next.replanned(planGroup(source, args.columns ?? [], args.mode ?? "by"));
    },
  };
}

/** The reference splits one batch at a time, and passes its parts on in order of key. */
function inOrder(parts: readonly Table[]): Table[] {
  return sortByKey(parts).sort((first, second) => (first.batches?.[0] ?? 0) - (second.batches?.[0] ?? 0));
}

/** An empty table stays only if its old key gives the whole of the new one. */
function split(table: Table, inKey: (column: Column) => boolean): Table[] {
  return table.length === 0 && table.columns.some((column) => inKey(column) && !column.grouped)
    ? []
    : splitByKey(table, inKey);
}
