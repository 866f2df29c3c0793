import type { Table } from "../tables/table.js";
import type { FluxFunction } from "../values/fluxFunction.js";
import { PreparedFunction } from "./preparedFunction.js";
import { RowView } from "./rowView.js";

/** A predicate of `r`, as a test of the rows of one table. Null counts as false. */
export function rowPredicate(fn: FluxFunction, table: Table, failure?: string): (row: number) => boolean {
  const view = new RowView(table);
  const prepared = new PreparedFunction(fn, { r: view }, { failure });
  return (row) => {
    view.row = row;
    return prepared.call() === true;
  };
}
