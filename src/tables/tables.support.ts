import fc from "fast-check";
import type { Cell, ColumnType } from "./cell.js";
import { Column } from "./column.js";

export const SEEDED = { seed: 20_240_506, numRuns: 200 };

/** Few enough to tie often, and at the edges of each type. */
const CELLS: Record<ColumnType, readonly Cell[]> = {
  bool: [true, false],
  float: [0, -0, 1.5, -1.5, 1e300, 5e-324, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY],
  int: [0n, 1n, -1n, 2n ** 32n, -(2n ** 63n), 2n ** 63n - 1n],
  string: ["", "a", "ab", "Z", "～", "🐢"],
  time: [0n, -1n, 1_714_982_400_000_000_000n, 1_714_982_400_000_000_001n],
  uint: [0n, 1n, 2n ** 32n, 2n ** 63n, 2n ** 64n - 1n],
};

/** Any column of that type: with nulls or without, an array or a constant. */
export function anyColumn(label: string, type: ColumnType, length: number, extra: Cell[] = []): fc.Arbitrary<Column> {
  const cells = [...CELLS[type], ...extra];
  const varying = (choices: readonly Cell[]): fc.Arbitrary<Column> =>
    fc
      .array(fc.constantFrom(...choices), { minLength: length, maxLength: length })
      .map((drawn) => Column.fromCells(label, type, drawn));
  const constant = fc.constantFrom(...cells, null).map((cell) => Column.repeat(label, type, cell, length));
  return fc.oneof(varying(cells), varying([...cells, null]), constant);
}

/** One to three columns of one length, labelled "0", "1" and "2". */
export const anyColumns: fc.Arbitrary<Column[]> = fc
  .tuple(
    fc.array(fc.constantFrom(...(Object.keys(CELLS) as ColumnType[])), { minLength: 1, maxLength: 3 }),
    fc.integer({ min: 0, max: 120 }),
  )
  .chain(([types, length]) => fc.tuple(...types.map((type, index) => anyColumn(String(index), type, length))));
