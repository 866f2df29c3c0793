import { define } from "../../interpreter/define.js";
import type { Cell } from "../../tables/cell.js";
import type { Column } from "../../tables/column.js";
import { countPresent, numericColumn } from "../shared/numericColumn.js";
import { type AggregateKernel, aggregate } from "../shared/reduction.js";
import { sumInLanes, sumInOrder, sumIntegers } from "../shared/summation.js";

export const sum = define({
  signature: "(?column: string, <-tables: stream[A]) => stream[B] where A: Record, B: Record",
  summary: "Adds up the values of a column in each table.",
  call: ({ tables, column = "_value" }, context) => aggregate(context, tables, column, sumKernel),
});

export function sumKernel(column: Column): AggregateKernel {
  const values = numericColumn(column).values();
  const valid = column.validity();
  const reduce = (start: number, end: number): Cell => {
    const present = countPresent(valid, start, end);
    if (present === 0) return null;
    if (!(values instanceof Float64Array)) return sumIntegers(values, start, end);
    return present === end - start ? sumInLanes(values, start, end) : sumInOrder(values, start, end);
  };
  return { type: column.type, reduce };
}
