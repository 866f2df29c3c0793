import { Duration } from "../values/duration.js";
import { quote } from "../values/quote.js";
import { explainKeys } from "./explainKeys.js";
import { sameRows } from "./sameRows.js";
import type { ColumnPair, TablePair } from "./tablePair.js";
import { timeShift } from "./timeShift.js";

const MAX_SENTENCES = 5;

/** Sentences that account for the differences, where a pattern does. `differing` are the pairs that are not equal. */
export function explain(pairs: readonly TablePair[], differing: readonly TablePair[]): string[] {
  const whole = explainEmptiness(pairs) ?? explainShift(differing) ?? explainOrder(differing);
  if (whole) return [whole];
  const columns = differing.flatMap((pair) => (pair.hasBoth ? pair.columns.flatMap(explainColumn) : []));
  return [...new Set([...explainKeys(differing), ...columns])].slice(0, MAX_SENTENCES);
}

function explainEmptiness(pairs: readonly TablePair[]): string | undefined {
  const wantHasRows = pairs.some((pair) => pair.wantLength > 0);
  const gotHasRows = pairs.some((pair) => pair.gotLength > 0);
  if (wantHasRows === gotHasRows) return undefined;
  return wantHasRows ? "got is empty" : "want is empty";
}

function explainShift(differing: readonly TablePair[]): string | undefined {
  let sentence: string | undefined;
  for (const pair of differing) {
    const shift = timeShift(pair);
    if (!shift) return undefined;
    const own = `every time in ${shift.labels.join(" and ")} is shifted by ${new Duration(shift.nanoseconds)}`;
    sentence ??= own;
    if (own !== sentence) return undefined;
  }
  return sentence;
}

function explainOrder(differing: readonly TablePair[]): string | undefined {
  return differing.every(sameRows) ? "only the order of the rows differs" : undefined;
}

function explainColumn({ label, want, got }: ColumnPair): string[] {
  if (want?.type === got?.type) return [];
  if (want && got) return [`column ${quote(label)} is ${want.type} in want and ${got.type} in got`];
  return [`column ${quote(label)} is only in ${want ? "want" : "got"}`];
}
