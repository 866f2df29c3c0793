import { define } from "../../interpreter/define.js";
import { Column } from "../../tables/column.js";
import { Table } from "../../tables/table.js";
import { FluxError } from "../../values/fluxError.js";
import { requireColumn } from "../shared/requireColumn.js";

export const unpivot = define({
  signature:
    "(?otherColumns: [string], <-tables: stream[{A with _time: time}]) => stream[{C with _field: string, _value: B}] where A: Record, C: Record",
  summary: "Makes a table of `_field` and `_value` for each column outside the key and `otherColumns`.",
  call: ({ tables, otherColumns = ["_time"] }, context) =>
    context.transform(tables, (input) => input.flatMap((table) => splitFields(table, otherColumns))),
});

function splitFields(table: Table, otherColumns: readonly string[]): Table[] {
  if (table.column("_field") || table.column("_value")) {
    throw new FluxError(`unpivot can't have "_field" or "_value" as an input column`);
  }
  const others = otherColumns.map((label) =>
    requireColumn(table, label, `unpivot could not find column named "${label}"`),
  );
  return table.columns
    .filter((column) => !column.grouped && !others.includes(column))
    .map((column) => {
      const field = Column.key("_field", "string", column.label, table.length);
      const narrow = new Table([...table.key.columns, field, ...others, column.renamed("_value")]);
      return column.mayHaveNulls ? narrow.filterRows((row) => !column.isNull(row)) : narrow;
    });
}
