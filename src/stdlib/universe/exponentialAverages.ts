import type { Column } from "../../tables/column.js";
import { ColumnBuilder } from "../../tables/columnBuilder.js";
import { countPresent, floatsOf, type NumericColumn } from "../shared/numericColumn.js";
import { sumInOrder } from "../shared/summation.js";

/**
 * The exponential moving average at each row from the end of the first period, where it is the plain
 * mean. A null repeats the latest average. A column shorter than the period gives just its mean.
 */
export function exponentialAverages(column: NumericColumn, period: number): Column<"float"> {
  const values = floatsOf(column);
  const seedRows = Math.min(period, column.length);
  const seedCount = countPresent(column.validity(), 0, seedRows);
  const averages = new ColumnBuilder(column.label, "float", column.length - seedRows + 1);
  let average = seedCount === 0 ? null : sumInOrder(values, 0, seedRows) / seedCount;
  averages.push(average);
  for (let row = seedRows; row < column.length; row++) {
    if (!column.isNull(row)) average = average === null ? values[row] : smooth(average, values[row], 2 / (period + 1));
    averages.push(average);
  }
  return averages.build();
}

/** Moves an average towards a new value by the given weight. */
export function smooth(average: number, value: number, weight: number): number {
  return value * weight + average * (1 - weight);
}
