import { define } from "../../../../interpreter/define.js";
import { Column } from "../../../../tables/column.js";
import { Table } from "../../../../tables/table.js";
import type { FluxRecord } from "../../../../values/record.js";
import { addColumns } from "../../../shared/addColumns.js";
import { comparedColumn } from "../../../shared/comparedColumn.js";
import { functionOfRow } from "../../../shared/functionOfRow.js";
import { count } from "../../../universe/count.js";
import { duplicate } from "../../../universe/duplicate.js";
import { drop } from "../../../universe/keep.js";
import { alert, textOf } from "./alert.js";

const COUNT = "__value__";

export const deadman = define({
  signature:
    "(check: {E with _check_id: A, _check_name: B, _type: C, tags: D}, ?id: (r: {F with _check_id: A, _check_name: B}) => G, measurement: string, ?message: (r: {J with _check_id: A, _check_name: B, _level: string, _measurement: string, _measurement: H, _source_measurement: H, _source_timestamp: int, _time: time, _time: I, _type: C, dead: bool}) => t10, <-tables: stream[t11], ?threshold: t12, ?topic: string) => stream[{J with _check_id: A, _check_name: B, _level: string, _measurement: string, _measurement: H, _message: t10, _source_measurement: H, _source_timestamp: int, _time: time, _time: I, _type: C, dead: bool}] where D: Record, F: Record, t11: Record, t12: Comparable, t12: Equatable",
  summary: "Stores a critical status for each table with no more rows than a threshold, or one if there are no rows.",
  call({ tables, measurement, threshold = 0n, message, ...rest }, context) {
    const hasRows = context
      .execute(tables)
      .some(({ key, length }) => length > 0 && key.column("_measurement")?.at(0) === measurement);
    const silence = new Table([Column.key("_measurement", "string", measurement, 0)], 0);
    const watched = hasRows ? tables : context.source(() => [silence]);
    const copied = context.pipe(duplicate, { tables: watched, column: "_measurement", as: COUNT });
    const judged = addColumns(context, context.pipe(count, { tables: copied, column: COUNT }), (table) => [
      Column.repeat("_time", "time", context.now, table.length),
      comparedColumn("dead", table.column(COUNT), "<=", threshold),
    ]);
    const isDead = (row: FluxRecord): boolean => row.get("dead") === true;
    const usualMessage = (row: FluxRecord): string =>
      `Deadman Check: ${textOf(row, "_check_name")} is: ${isDead(row) ? "dead" : "alive"}`;
    return context.pipe(alert, {
      ...rest,
      tables: context.pipe(drop, { tables: judged, columns: [COUNT] }),
      crit: functionOfRow(context, isDead),
      message: message ?? functionOfRow(context, usualMessage),
    });
  },
});
