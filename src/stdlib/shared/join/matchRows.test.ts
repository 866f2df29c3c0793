import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import t from "tap";
import type { CallContext } from "../../../interpreter/callContext.js";
import { COLUMN_TYPES } from "../../../tables/cell.js";
import type { Column } from "../../../tables/column.js";
import { anyColumn, SEEDED } from "../../../tables/tables.support.js";
import { type JoinMethod, matchRows } from "./matchRows.js";

const context = { limit() {} } as unknown as CallContext;
const anySides = fc
  .tuple(fc.array(fc.constantFrom(...COLUMN_TYPES), { minLength: 1, maxLength: 2 }), fc.nat(40), fc.nat(40))
  .chain(([types, ...lengths]) => {
    const side = (length: number) =>
      fc.tuple(...types.map((type) => anyColumn("c", type, length, type === "float" ? [Number.NaN] : [])));
    return fc.tuple(...lengths.map(side));
  });

function compareAllPairs(left: Column[], right: Column[], method: JoinMethod): number[][] {
  const [lefts, rights] = [left, right].map(([{ length }]) => Array.from({ length }, (_, row) => row));
  const match = (first: number, second: number) =>
    left.every((column, index) => !column.isNull(first) && column.at(first) === right[index].at(second));
  const lonelyLefts = lefts.filter((first) => !rights.some((second) => match(first, second)));
  const lonelyRights = rights.filter((second) => !lefts.some((first) => match(first, second)));
  return [
    ...lefts.flatMap((first) => rights.filter((second) => match(first, second)).map((second) => [first, second])),
    ...(method === "left" || method === "full" ? lonelyLefts.map((row) => [row, -1]) : []),
    ...(method === "right" || method === "full" ? lonelyRights.map((row) => [-1, row]) : []),
  ];
}

t.test("sorting finds the pairs that comparing every row with every other does", async (t) => {
  const methods = fc.constantFrom<JoinMethod>("inner", "left", "right", "full");
  const property = fc.property(anySides, methods, ([left, right], method) => {
    const matches = matchRows(left, right, method, context);
    const pairs = Array.from(matches.left, (row, index) => [row, matches.right[index]]);
    deepStrictEqual(pairs.sort(), compareAllPairs(left, right, method).sort());
  });
  t.doesNotThrow(() => fc.assert(property, SEEDED));
});
