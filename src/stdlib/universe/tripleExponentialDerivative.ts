import { define } from "../../interpreter/define.js";
import { Column } from "../../tables/column.js";
import type { NumericColumn } from "../shared/numericColumn.js";
import { valueColumnOf } from "../shared/requireColumn.js";
import { measurable, periodOf, runningColumns } from "../shared/runningColumns.js";
import { exponentialAverages } from "./exponentialAverages.js";

export const tripleExponentialDerivative = define({
  signature:
    "(n: int, <-tables: stream[{B with _value: A}]) => stream[{B with _value: float}] where A: Numeric, B: Record",
  summary: "Replaces `_value` with the percentage change of its thrice-smoothed exponential average (TRIX).",
  call({ tables, n }, context) {
    const period = periodOf(n, "triple exponential derivative", "internal");
    return context.eachTable(tables, (table) => {
      const changes = percentChanges(measurable(valueColumnOf(table), "exponential moving average"), period);
      return runningColumns(table, ["_value"], changes.length, () => Column.fromCells("_value", "float", changes));
    });
  },
});

/** A column too short for three averages gives one null. */
function percentChanges(column: NumericColumn, period: number): (number | null)[] {
  if (column.length <= 3 * (period - 1)) return [null];
  const averages = exponentialAverages(
    exponentialAverages(exponentialAverages(column, period), period),
    period,
  ).cells();
  return averages.slice(1).map((average, index) => {
    const previous = averages[index];
    return average === null || previous === null ? null : (average / previous - 1) * 100;
  });
}
