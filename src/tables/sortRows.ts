import type { Column } from "./column.js";
import { radixSort } from "./radixSort.js";
import { type RowOrder, rowOrder } from "./rowOrder.js";
import type { Table } from "./table.js";

/** Up to here the reference sorts by insertion too, so that NaN, which has no rank, lands where it does there. */
const FEW_ROWS = 20;

/** A table's rows in the order of `sortRows`, and at most `count` of them. Labels that it lacks are ignored. */
export function sortTable(table: Table, labels: readonly string[], descending = false, count = table.length): Table {
  const columns = labels.flatMap((label) => table.column(label) ?? []);
  const order = rowOrder(columns, descending);
  if (isSorted(order, table.length)) return table.slice(0, count);
  if (count * FEW_ROWS < table.length) return table.take(leadingRows(order, table.length, count));
  return table.take(sortRows(columns, table.length, descending).subarray(0, count));
}

/** Row numbers, ordered by each column in turn. Nulls come first in either direction, and ties keep their order. */
export function sortRows(columns: readonly Column[], length: number, descending = false): Int32Array {
  const rows = new Int32Array(length);
  for (let row = 0; row < length; row++) rows[row] = row;
  const order = rowOrder(columns, descending);
  if (isSorted(order, length)) return rows;
  return length <= FEW_ROWS ? insertionSort(rows, order) : radixSort(rows, columns, descending);
}

function isSorted(order: RowOrder, length: number): boolean {
  for (let row = 1; row < length; row++) if (order(row, row - 1) < 0) return false;
  return true;
}

function insertionSort(rows: Int32Array, order: RowOrder): Int32Array {
  for (let row = 1; row < rows.length; row++) {
    let place = row;
    for (; place > 0 && order(row, rows[place - 1]) < 0; place--) rows[place] = rows[place - 1];
    rows[place] = row;
  }
  return rows;
}

/** Keeps the rows that beat the worst of the best so far, and cuts them back to `count` whenever they double. */
function leadingRows(order: RowOrder, length: number, count: number): number[] {
  let best: number[] = [];
  let worst: number | undefined;
  for (let row = 0; row < length; row++) {
    if (worst !== undefined && order(row, worst) >= 0) continue;
    if (best.push(row) < 2 * count) continue;
    best = best.sort(order).slice(0, count);
    worst = best.at(-1);
  }
  return best.sort(order).slice(0, count);
}
