import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import t from "tap";
import { Column } from "./column.js";
import { numberRows } from "./numberRows.js";
import { anyColumns, SEEDED } from "./tables.support.js";

t.test("hashing numbers rows as comparing their texts does", async (t) => {
  const property = fc.property(anyColumns, (columns) => {
    const { length } = columns[0];
    const texts = Array.from({ length }, (_, row) => columns.map((column) => `${column.at(row)}`).join());
    const distinct = [...new Set(texts)];
    const { ids, count, firstRows } = numberRows(columns, length);
    deepStrictEqual(
      [...ids],
      texts.map((text) => distinct.indexOf(text)),
    );
    deepStrictEqual([count, [...firstRows]], [distinct.length, distinct.map((text) => texts.indexOf(text))]);
  });
  t.doesNotThrow(() => fc.assert(property, SEEDED));
});

t.test("NaNs are alike whatever their bits, in a slice too", async (t) => {
  const bits = new BigUint64Array([0n, 0x7ff8000000000000n, 0n, 0xfff8000000000001n]);
  const column = Column.fromData("v", "float", new Float64Array(bits.buffer)).slice(1, 4);
  t.same([...numberRows([column], 3).ids], [0, 1, 0]);
});
