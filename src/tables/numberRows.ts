import type { Cell } from "./cell.js";
import type { Column } from "./column.js";

export interface Numbering {
  /** The number of each row. */
  readonly ids: Int32Array;
  readonly count: number;
  /** The first row that has each number. */
  readonly firstRows: Int32Array;
}

/** Numbers the distinct combinations of cells from 0, in order of first appearance. Nulls are alike, as are NaNs. */
export function numberRows(columns: readonly Column[], length: number): Numbering {
  const [first, ...others] = columns.filter((column) => !column.isConstant).map(numberCells);
  const ids = others.reduce(numberCombinations, first ?? new Int32Array(length));
  const firstRows: number[] = [];
  for (let row = 0; row < length; row++) if (ids[row] === firstRows.length) firstRows.push(row);
  return { ids, count: firstRows.length, firstRows: Int32Array.from(firstRows) };
}

function numberCells(column: Column): Int32Array {
  const data = column.values();
  if (Array.isArray(data)) return numberByMap(column);
  // Adding zero turns -0 into 0, and every NaN must have the same bits.
  const exact = data instanceof Float64Array ? data.map((cell) => (Number.isNaN(cell) ? Number.NaN : cell + 0)) : data;
  const ids = numberPairs(new Int32Array(exact.buffer, exact.byteOffset, 2 * exact.length));
  const valid = column.validity();
  return valid
    ? numberCombinations(
        ids.map((id, row) => id * valid[row]),
        valid,
      )
    : ids;
}

function numberByMap(column: Column): Int32Array {
  const ids = new Int32Array(column.length);
  const known = new Map<Cell, number>();
  let previous: Cell | undefined;
  let id = 0;
  for (let row = 0; row < ids.length; row++) {
    const cell = column.at(row);
    if (cell !== previous) {
      id = known.get(cell) ?? known.size;
      if (id === known.size) known.set(cell, id);
      previous = cell;
    }
    ids[row] = id;
  }
  return ids;
}

function numberCombinations(left: Int32Array, right: ArrayLike<number>): Int32Array {
  const pairs = new Int32Array(2 * left.length);
  for (let row = 0; row < left.length; row++) {
    pairs[2 * row] = left[row];
    pairs[2 * row + 1] = right[row];
  }
  return numberPairs(pairs);
}

/** An open-addressed hash table of rows, so that no 64-bit cell becomes a bigint. */
function numberPairs(pairs: Int32Array): Int32Array {
  const ids = new Int32Array(pairs.length / 2);
  const shift = Math.clz32(2 * ids.length + 1);
  const slots = new Int32Array(2 ** (32 - shift)).fill(-1);
  let count = 0;
  for (let row = 0; row < ids.length; row++) {
    const low = pairs[2 * row];
    const high = pairs[2 * row + 1];
    const mixed = Math.imul(low, 0x85ebca6b) ^ Math.imul(high, 0xc2b2ae35);
    let slot = Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1) >>> shift;
    while (slots[slot] >= 0 && (pairs[2 * slots[slot]] !== low || pairs[2 * slots[slot] + 1] !== high)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    if (slots[slot] < 0) slots[slot] = row;
    ids[row] = slots[slot] === row ? count++ : ids[slots[slot]];
  }
  return ids;
}
