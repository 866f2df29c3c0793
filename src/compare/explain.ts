import { compareCells, formatCell } from "../tables/cell.js";
import type { Column } from "../tables/column.js";
import { Table } from "../tables/table.js";
import { Duration } from "../values/duration.js";
import { quote } from "../values/quote.js";
import { explainWindows } from "./explainWindows.js";
import { tryConcat } from "./pairTables.js";
import { type ColumnPair, TablePair } from "./tablePair.js";
import { timeShift } from "./timeShift.js";

const MAX_SENTENCES = 5;

/** Sentences that account for the differences, where a pattern does. `differing` are the pairs that are not equal. */
export function explain(pairs: readonly TablePair[], differing: readonly TablePair[]): string[] {
  const emptiness = explainEmptiness(pairs);
  if (emptiness) return [emptiness];
  const windows = explainWindows(differing);
  const whole = explainShift(differing) ?? explainOrder(differing);
  if (whole) return [whole, ...windows];
  const columns = differing.flatMap((pair) => (pair.hasBoth ? pair.columns.flatMap(explainColumn) : []));
  return [...new Set([...explainKeys(differing), ...columns, ...windows])].slice(0, MAX_SENTENCES);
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

/** Why tables found no partner, where both sides have such tables. */
function explainKeys(differing: readonly TablePair[]): string[] {
  const missing = differing.flatMap(({ want, got }) => (want && !got ? [want] : []));
  const extra = differing.flatMap(({ want, got }) => (got && !want ? [got] : []));
  if (missing.length === 0 || extra.length === 0) return [];

  const [wantGrouping, gotGrouping] = [groupingOf(missing), groupingOf(extra)];
  if (wantGrouping === undefined || gotGrouping === undefined) return [];
  if (wantGrouping === gotGrouping) {
    return missing[0].key.labels.flatMap((label) => explainKeyColumn(label, missing, extra));
  }
  const lead = isRegrouped(differing) ? "the rows are the same, under another group key" : "the group key differs";
  return [`${lead}: want is ${wantGrouping}, got is ${gotGrouping}`];
}

/** Undefined unless all the tables are grouped by the same labels. */
function groupingOf(tables: readonly Table[]): string | undefined {
  const groupings = new Set(tables.map(({ key }) => key.sorted.map(({ label }) => quote(label)).join(", ")));
  const [labels] = groupings;
  if (groupings.size > 1) return undefined;
  return labels === "" ? "ungrouped" : `grouped by [${labels}]`;
}

function isRegrouped(differing: readonly TablePair[]): boolean {
  const want = flatten(differing.flatMap((pair) => pair.want ?? []));
  const got = flatten(differing.flatMap((pair) => pair.got ?? []));
  return want !== undefined && got !== undefined && sameRows(new TablePair(want.key, want, got, differing[0].options));
}

function flatten(tables: readonly Table[]): Table | undefined {
  const ungroup = (column: Column): Column => column.ungrouped();
  return tryConcat(tables.map(({ columns, length }) => new Table(columns.map(ungroup), length)));
}

/** Speaks of a key column that holds one value on each side, such as a `_stop` that is off. */
function explainKeyColumn(label: string, missing: readonly Table[], extra: readonly Table[]): string[] {
  const [want, got] = [soleKeyCell(label, missing), soleKeyCell(label, extra)];
  if (!want || !got || (want.type === got.type && spell(want) === spell(got))) return [];
  const [wanted, found] = want.type === got.type ? [spell(want), spell(got)] : [want.type, got.type];
  return [`group key column ${quote(label)} is ${wanted} in want and ${found} in got`];
}

function soleKeyCell(label: string, tables: readonly Table[]): Column | undefined {
  const columns = tables.map(({ key }) => key.column(label));
  const [first] = columns;
  return columns.every((column) => column?.type === first?.type && column?.at(0) === first?.at(0)) ? first : undefined;
}

function spell(column: Column): string {
  if (column.isNull(0)) return "null";
  const text = formatCell(column.type, column.at(0));
  return column.type === "string" ? quote(text) : text;
}

/** Whether the tables hold the same rows, in any order. */
function sameRows(pair: TablePair): boolean {
  if (!pair.hasOneShape) return false;
  const moved = pair.changedRows;
  // Sorting is slow, and one row with no partner, as is usual, settles it.
  if (moved.length > 0 && !moved.some((row) => pair.rowsAgree(moved[0], row))) return false;

  // Floats rank last, so that those that agree within the tolerance seldom decide the order.
  const columns = pair.shared.toSorted((left, right) => Number(left.want.is("float")) - Number(right.want.is("float")));
  const wantRows = moved.toSorted(byCells(columns.map(({ want }) => want)));
  const gotRows = moved.toSorted(byCells(columns.map(({ got }) => got)));
  return wantRows.every((row, index) => pair.rowsAgree(row, gotRows[index]));
}

function byCells(columns: readonly Column[]): (left: number, right: number) => number {
  return (leftRow, rightRow) => {
    for (const column of columns) {
      const left = column.at(leftRow);
      const right = column.at(rightRow);
      const order = Number(Number.isNaN(left)) - Number(Number.isNaN(right)) || compareCells(left, right);
      if (order !== 0) return order;
    }
    return 0;
  };
}
