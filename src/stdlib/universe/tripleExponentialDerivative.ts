// Jack Hutson's TRIX, from "Good Trix" (1983), taken of the values and not of their logarithms.
import type { CallContext } from "../../interpreter/callContext.js";
import { define } from "../../interpreter/define.js";
import { Column } from "../../tables/column.js";
import { valueColumnOf } from "../../tables/requireColumn.js";
import type { Table } from "../../tables/table.js";
import { quote } from "../../values/quote.js";
import { checkRunningColumns } from "../shared/keyHazards.js";
import { isNumeric, type NumericColumn } from "../shared/numericColumn.js";
import { exponentialAverages } from "./exponentialAverages.js";
import { LOSES_KEY, measurable, periodOf, runningColumns, warnOfShortTable } from "./runningColumns.js";

export const tripleExponentialDerivative = define({
  signature:
    "(n: int, <-tables: stream[{B with _value: A}]) => stream[{B with _value: float}] where A: Numeric, B: Record",
  summary: "Replaces `_value` with the percentage change of its thrice-smoothed exponential average (TRIX).",
  call({ tables, n }, context) {
    const period = periodOf(n, "triple exponential derivative", "internal");
    return context.eachTable(tables, (table) => {
      const column = measurable(valueColumnOf(table), "exponential moving average");
      const warmUp = 3 * (period - 1);
      checkTable(context, table, warmUp);
      if (table.length === warmUp) return undefined;
      const isShort = table.length < warmUp;
      const changes = Column.fromCells("_value", "float", isShort ? [null] : percentChanges(column, period));
      const carried = table.rebuilt(table.columns.map((other) => carriedOver(other, isShort)));
      return runningColumns(carried, ["_value"], changes.length, () => changes);
    });
  },
});

function checkTable(context: CallContext, table: Table, warmUp: number): void {
  const { columns } = table.key;
  if (table.length === warmUp) warnOfShortTable(context, table, "gives a table that only a following aggregate sees");
  else if (table.length < warmUp && columns.some(({ type }) => type !== "time"))
    warnOfShortTable(context, table, LOSES_KEY);
  else checkRunningColumns(context, table, table.labels);
  const lost = table.columns.find((column) => column.label !== "_value" && !column.grouped && isNumeric(column));
  if (!lost || table.length <= warmUp) return;
  context.warn(
    "crashing-null",
    `InfluxDB loses the numbers of ${quote(lost.label)} here, and a later max, limit or the like crashes on that column`,
    `put |> drop(columns: [${quote(lost.label)}]) before it`,
  );
}

/** The reference loses the cells of other columns of numbers and, in a short table, of all but times. */
function carriedOver(column: Column, isShort: boolean): Column {
  const isLost = !column.grouped && (isShort ? column.type !== "time" : isNumeric(column));
  return isLost ? Column.repeat(column.label, column.type, null, column.length) : column;
}

function percentChanges(column: NumericColumn, period: number): (number | null)[] {
  const averages = exponentialAverages(
    exponentialAverages(exponentialAverages(column, period), period),
    period,
  ).cells();
  return averages.slice(1).map((average, index) => {
    const previous = averages[index];
    return average === null || previous === null ? null : (average / previous - 1) * 100;
  });
}
