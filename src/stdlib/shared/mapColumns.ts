import type { CallContext } from "../../interpreter/callContext.js";
import type { Stream } from "../../interpreter/stream.js";
import type { Column } from "../../tables/column.js";
import { Table } from "../../tables/table.js";
import { compareStrings } from "../../values/compareStrings.js";
import { mapTables } from "./mapTables.js";

/** Sets columns, and leaves the tables as `map` with `{r with ...}` would: regrouped, with columns in order of label. */
export function mapColumns(context: CallContext, tables: Stream, compute: (table: Table) => readonly Column[]): Stream {
  return context.transform(tables, (input) =>
    mapTables(input, (table) =>
      sortColumns(compute(table).reduce((changed, column) => changed.withColumn(column), table)),
    ),
  );
}

export function sortColumns({ columns, length }: Table): Table {
  return new Table(
    columns.toSorted((left, right) => compareStrings(left.label, right.label)),
    length,
  );
}
