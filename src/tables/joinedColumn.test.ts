import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import t from "tap";
import { COLUMN_TYPES, compareCells } from "./cell.js";
import { Column } from "./column.js";
import { JoinedColumn } from "./joinedColumn.js";
import { rowOrder } from "./rowOrder.js";
import { anyColumn, SEEDED } from "./tables.support.js";

/** Parts, some empty, that come again until there are rows enough for the first reads to be searches. */
const anyParts = fc
  .constantFrom(...COLUMN_TYPES)
  .chain((type) => fc.tuple(...[0, 7, 1, 0, 12].map((length) => anyColumn("a", type, length))))
  .map((parts) => Array.from({ length: 100 }, () => parts).flat());
const anyRows = fc.array(fc.integer({ min: 0, max: 1999 }), { minLength: 2, maxLength: 60, size: "max" });

t.test("a joined column has its parts' cells, before and after it is copied", async (t) => {
  const property = fc.property(anyParts, anyRows, (parts, rows) => {
    const cells = parts.flatMap((part) => part.cells());
    const fresh = () => new JoinedColumn(parts, cells.length);
    const wanted = rows.map((row) => cells[row]);
    const column = fresh();
    deepStrictEqual(
      rows.map((row) => [column.at(row), column.isNull(row)]),
      wanted.map((cell) => [cell, cell === null]),
    );
    deepStrictEqual(
      fresh()
        .take([-1, ...rows])
        .cells(),
      [null, ...wanted],
    );
    deepStrictEqual(fresh().renamed("b").slice(3, 30).cells(), cells.slice(3, 30));
    deepStrictEqual(Column.fromData("a", column.type, fresh().values(), fresh().validity()).cells(), cells);
    deepStrictEqual(fresh().mayHaveNulls || !cells.includes(null), true);
  });
  t.doesNotThrow(() => fc.assert(property, { ...SEEDED, numRuns: 60 }));
});

t.test("ties are broken alike whether they are few or many", async (t) => {
  const property = fc.property(anyParts, anyRows, fc.boolean(), (parts, rows, descending) => {
    const cells = parts.flatMap((part) => part.cells());
    const tied = Column.fromData("tied", "float", new Float64Array(cells.length));
    const order = rowOrder([tied, new JoinedColumn(parts, cells.length)], descending);
    for (const row of rows) {
      const [left, right] = [cells[row], cells[rows[0]]];
      const sign = descending && left !== null && right !== null ? -1 : 1;
      deepStrictEqual(Math.sign(order(row, rows[0])) + 0, Math.sign(sign * compareCells(left, right)) + 0);
    }
  });
  t.doesNotThrow(() => fc.assert(property, { ...SEEDED, numRuns: 60 }));
});
