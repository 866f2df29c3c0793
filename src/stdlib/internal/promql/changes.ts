import { define } from "../../../interpreter/define.js";
import type { Table } from "../../../tables/table.js";
import { presentFloats } from "../../shared/numericColumn.js";
import { seriesColumn } from "./seriesColumn.js";
import { summarise } from "./summarise.js";

const signature = "(<-tables: stream[{A with _value: float}]) => stream[{B with _value: float}]";

export const changes = define({
  signature,
  summary: "Counts how often `_value` changes in each table, as PromQL's `changes` does.",
  call: ({ tables }, context) =>
    summarise(context, tables, (table) => countSteps(table, (from, to) => from !== to && !Object.is(from, to))),
});

export const resets = define({
  signature,
  summary: "Counts how often `_value` falls in each table, as PromQL's `resets` does.",
  call: ({ tables }, context) => summarise(context, tables, (table) => countSteps(table, (from, to) => to < from)),
});

function countSteps(table: Table, counts: (from: number, to: number) => boolean): number | undefined {
  const column = seriesColumn(table, "_value", "float");
  const values = presentFloats(column.values(), column.validity());
  if (values.length === 0) return undefined;
  return values.subarray(1).filter((value, index) => counts(values[index], value)).length;
}
