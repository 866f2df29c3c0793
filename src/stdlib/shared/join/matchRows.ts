import type { CallContext } from "../../../interpreter/callContext.js";
import type { Column } from "../../../tables/column.js";
import { concatTables } from "../../../tables/concatTables.js";
import type { RowOrder } from "../../../tables/rowOrder.js";
import { RowSorter } from "../../../tables/rowSorter.js";
import { Table } from "../../../tables/table.js";

export type JoinMethod = "inner" | "left" | "right" | "full";

/** Pairs of rows. -1 stands for the missing partner of an unmatched row. */
export interface Matches {
  readonly left: Int32Array;
  readonly right: Int32Array;
  /** Where the pairs of each set of equal cells stop. */
  readonly ends: readonly number[];
}

/** Rows with equal cells: in the sorted order, the left ones from `start`, the right ones from `middle` up to `end`. */
interface Run {
  readonly start: number;
  readonly middle: number;
  readonly end: number;
}

/**
 * Pairs the rows whose cells are equal in each pair of columns, which must have one type. Null and NaN match
 * nothing, and come last. Pairs come in order of their cells, then of the left row, then of the right.
 */
export function matchRows(
  left: readonly Column[],
  right: readonly Column[],
  method: JoinMethod,
  context: CallContext,
): Matches {
  const { columns, length } = concatTables([left, right].map(comparable));
  const leftLength = left[0].length;
  const sorter = new RowSorter(columns);
  const rows = sorter.sort(0, length);
  const runs = findRuns(columns, sorter.order, rows, leftLength);
  // An unmatched row that is kept pairs with one missing partner.
  const leastLefts = Number(method === "right" || method === "full");
  const leastRights = Number(method === "left" || method === "full");
  const count = countPairs(runs, leastLefts, leastRights);
  context.limit("rows", count);
  const matches = { left: new Int32Array(count), right: new Int32Array(count), ends: [] as number[] };
  let pair = 0;
  for (let index = 0; index < runs.length; index++) {
    const { start, middle, end } = runs[index];
    const lefts = middle - start || leastLefts;
    const rights = end - middle || leastRights;
    for (let i = 0; i < lefts; i++) {
      for (let j = 0; j < rights; j++, pair++) {
        matches.left[pair] = start < middle ? rows[start + i] : -1;
        matches.right[pair] = middle < end ? rows[middle + j] - leftLength : -1;
      }
    }
    if (lefts * rights > 0) matches.ends.push(pair);
  }
  return matches;
}

function countPairs(runs: readonly Run[], leastLefts: number, leastRights: number): number {
  let count = 0;
  for (let index = 0; index < runs.length; index++) {
    const { start, middle, end } = runs[index];
    count += (middle - start || leastLefts) * (end - middle || leastRights);
  }
  return count;
}

/** Labelled by position, with null for NaN. */
function comparable(columns: readonly Column[]): Table {
  return new Table(columns.map((column, index) => withoutNaN(column.ungrouped()).renamed(String(index))));
}

function withoutNaN(column: Column): Column {
  if (!column.is("float")) return column;
  const cells = column.values();
  if (!cells.includes(Number.NaN)) return column;
  return column.take(Int32Array.from(cells, (cell, row) => (Number.isNaN(cell) ? -1 : row)));
}

function findRuns(columns: readonly Column[], order: RowOrder, rows: Int32Array, leftLength: number): Run[] {
  const nullable = columns.filter((column) => column.mayHaveNulls);
  const runs: Run[] = [];
  const unmatchable: Run[] = [];
  for (let start = 0, end = 1; start < rows.length; start = end++) {
    const first = rows[start];
    const hasNull = nullable.length > 0 && holdsNull(nullable, first);
    if (!hasNull) while (end < rows.length && order(first, rows[end]) === 0) end++;
    let middle = start;
    while (middle < end && rows[middle] < leftLength) middle++;
    (hasNull ? unmatchable : runs).push({ start, middle, end });
  }
  return runs.concat(unmatchable);
}

function holdsNull(columns: readonly Column[], row: number): boolean {
  return columns.some((column) => column.isNull(row));
}
