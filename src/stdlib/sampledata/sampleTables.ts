import { defineConstant } from "../../interpreter/define.js";
import type { Cell, ColumnType } from "../../tables/cell.js";
import { Column } from "../../tables/column.js";
import { Table } from "../../tables/table.js";
import { MINUTE, SECOND } from "../../values/duration.js";
import { Time } from "../../values/time.js";

/** 2021-01-01T00:00:00Z */
const START = 1_609_459_200n * SECOND;
const STEP = 10n * SECOND;

export const start = defineConstant({
  signature: "time",
  summary: "The time of the samples' first rows.",
  value: new Time(START),
});
export const stop = defineConstant({
  signature: "time",
  summary: "A time just after the samples' last rows.",
  value: new Time(START + MINUTE),
});

/** For each table, the rows that `includeNull` blanks. */
const GAPS = [
  [1, 3, 4],
  [0, 4],
];

/** Two tables, tagged t1 and t2, with a row every ten seconds. */
export function sampleTables(type: ColumnType, series: readonly (readonly Cell[])[], includeNull: boolean): Table[] {
  return series.map((cells, index) => {
    const times = cells.map((_, row) => START + BigInt(row) * STEP);
    const values = cells.map((cell, row) => (includeNull && GAPS[index].includes(row) ? null : cell));
    return new Table([
      Column.fromCells("_time", "time", times),
      Column.key("tag", "string", `t${index + 1}`, cells.length),
      Column.fromCells("_value", type, values),
    ]);
  });
}
