import assert from "node:assert/strict";
import fc from "fast-check";
import t from "tap";
import type { Cell, ColumnType } from "./cell.js";
import { Column } from "./column.js";
import { ColumnBuilder } from "./columnBuilder.js";
import { concatTables } from "./concatTables.js";
import { splitByKey } from "./splitByKey.js";
import { Table } from "./table.js";

const CELLS: Record<ColumnType, Cell[]> = {
  bool: [true, false],
  float: [0, 1.5, Number.NaN],
  int: [0n, -(2n ** 63n)],
  string: ["", "a"],
  time: [0n, 2n ** 63n - 1n],
  uint: [0n, 2n ** 64n - 1n],
};

/** Cells, and a column of them in each way that one is stored. */
const samples = fc.constantFrom(...(Object.keys(CELLS) as ColumnType[])).chain((type) => {
  const cell = fc.constantFrom(null, ...CELLS[type]);
  const list = fc.array(cell, { maxLength: 20, size: "max" });
  const built = (cells: Cell[]) => {
    const builder = new ColumnBuilder("a", type, 0);
    for (const each of cells) builder.push(each);
    return builder.build();
  };
  return fc.oneof(
    list.map((cells) => ({ cells, column: Column.fromCells("a", type, cells) })),
    list.map((cells) => ({ cells, column: built(cells) })),
    list.map((cells) => ({ cells, column: built([null, ...cells, null]).slice(1, cells.length + 1) })),
    fc
      .tuple(cell, fc.nat(5))
      .map(([each, n]) => ({ cells: Array(n).fill(each), column: Column.repeat("a", type, each, n) })),
  );
});

function holds(name: string, check: (column: Column, cells: Cell[], numbers: number[]) => void) {
  const numbers = fc.array(fc.integer({ min: -2, max: 22 }), { minLength: 2 });
  const property = fc.property(samples, numbers, ({ column, cells }, drawn) => check(column, cells, drawn));
  t.test(name, async (t) => t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 200 })));
}

holds("a slice of a table is clamped, and keeps its nulls in place", (column, cells, [start, end]) => {
  const { columns, length } = new Table([column]).slice(start, end);
  const wanted = cells.slice(Math.max(start, 0), Math.max(end, 0));
  assert.deepEqual([columns[0].cells(), length], [wanted, wanted.length]);
  assert.deepEqual(
    Array.from(columns[0].validity() ?? wanted.map(() => 1)),
    wanted.map((cell) => Number(cell !== null)),
  );
});

holds("taking a negative row gives null", (column, cells, numbers) => {
  const rows = numbers.filter((row) => row < cells.length);
  assert.deepEqual(
    column.take(rows).cells(),
    rows.map((row) => cells[row] ?? null),
  );
});

holds("joined parts give the cells back, with nulls where a part lacks the column", (column, cells, [cut]) => {
  const table = new Table([column]);
  const joined = concatTables([table.slice(0, cut), table.slice(cut), new Table([], 2)]);
  assert.deepEqual(joined.columns[0].cells(), [...cells, null, null]);
});

holds("a split has a table for each distinct cell, null and NaN included", (column, cells) => {
  fc.pre(cells.length > 0);
  assert.deepEqual(
    splitByKey(new Table([column]), () => true).map((part) => [part.columns[0].at(0), part.length]),
    [...new Set(cells)].map((cell) => [cell, cells.filter((each) => Object.is(each, cell)).length]),
  );
});

t.test("a key column keeps its cell with no rows, and for a row that is taken as null", async (t) => {
  const key = Column.key("k", "string", "a", 2);
  t.equal(key.slice(0, 0).at(0), "a");
  t.strictSame(key.take([-1, 0]).cells(), ["a", "a"]);
  t.strictSame(key.ungrouped().take([-1, 0]).cells(), [null, "a"]);
});

t.test("keys are equal whatever the order of their columns, and no cell passes for another", async (t) => {
  const id = (...columns: [string, ColumnType, Cell][]) =>
    new Table(columns.map(([label, type, cell]) => Column.key(label, type, cell, 0))).key.id;
  t.equal(id(["a", "int", 1n], ["b", "int", 2n]), id(["b", "int", 2n], ["a", "int", 1n]));
  const others = [
    ...["", null, "null", "1", "1:bs0:"].map((cell) => id(["a", "string", cell])),
    ...(["int", "uint", "time"] as const).map((type) => id(["a", type, 1n])),
    id(["a", "string", ""], ["b", "string", ""]),
  ];
  t.equal(new Set(others).size, others.length);
});
