import { define } from "../../interpreter/define.js";
import type { Cell } from "../../tables/cell.js";
import type { Column } from "../../tables/column.js";
import { countPresent, floatsOf, numericColumn } from "../shared/numericColumn.js";
import { type AggregateKernel, aggregate } from "../shared/reduction.js";
import { sumInLanes, sumInOrder, sumIntegers } from "../shared/summation.js";

export const mean = define({
  signature: "(?column: string, <-tables: stream[A]) => stream[B] where A: Record, B: Record",
  summary: "Averages the values of a column in each table.",
  call: ({ tables, column = "_value" }, context) => aggregate(context, tables, column, meanKernel),
});

/** As in the reference, integers with no null among them are added as integers, and so can wrap. */
export function meanKernel(column: Column): AggregateKernel {
  const numbers = numericColumn(column);
  const values = numbers.values();
  const valid = column.validity();
  let floats: Float64Array | undefined;
  const reduce = (start: number, end: number): Cell => {
    const present = countPresent(valid, start, end);
    if (present === 0) return null;
    if (present < end - start) {
      floats ??= floatsOf(numbers);
      return sumInOrder(floats, start, end) / present;
    }
    return (
      (values instanceof Float64Array ? sumInLanes(values, start, end) : Number(sumIntegers(values, start, end))) /
      present
    );
  };
  return { type: "float", reduce };
}
