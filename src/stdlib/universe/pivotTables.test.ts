import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import t from "tap";
import type { CallContext } from "../../interpreter/callContext.js";
import { type Cell, COLUMN_TYPES } from "../../tables/cell.js";
import { Table } from "../../tables/table.js";
import { anyColumn, SEEDED } from "../../tables/tables.support.js";
import { pivotTables, readPivotInput } from "./pivotTables.js";

const context = { limit() {} } as unknown as CallContext;
const anyTables = fc
  .tuple(fc.constantFrom("time", "int", "string", "bool"), fc.constantFrom(...COLUMN_TYPES))
  .chain(([rowType, valueType]) => {
    const table = (length: number) =>
      fc
        .tuple(
          anyColumn("row", rowType, length),
          anyColumn("name", "string", length),
          anyColumn("v", valueType, length),
        )
        .map((columns) => new Table(columns));
    return fc.array(fc.integer({ min: 1, max: 40 }).chain(table), { minLength: 1, maxLength: 3 });
  });

function fillCellByCell(tables: readonly Table[]): [string, Cell[]][] {
  const rowKeys = new Set<Cell>();
  const grid = new Map<string, Map<Cell, Cell>>();
  for (const { columns, length } of tables) {
    for (let row = 0; row < length; row++) {
      const [key, name, value] = columns.map((column) => column.at(row));
      rowKeys.add(key);
      grid.set(String(name), (grid.get(String(name)) ?? new Map()).set(key, value));
    }
  }
  const keys = [...rowKeys];
  return [
    ["row", keys],
    ...Array.from(grid, ([name, cells]): [string, Cell[]] => [name, keys.map((key) => cells.get(key) ?? null)]),
  ];
}

t.test("hashing and scattering give the table that filling a grid cell by cell does", async (t) => {
  const property = fc.property(anyTables, (tables) => {
    const inputs = tables.map((table) => readPivotInput(table, ["row"], ["name"], "v"));
    const columns = pivotTables(inputs, context).columns.map((column) => [column.label, column.cells()]);
    deepStrictEqual(columns, fillCellByCell(tables));
  });
  t.doesNotThrow(() => fc.assert(property, SEEDED));
});
