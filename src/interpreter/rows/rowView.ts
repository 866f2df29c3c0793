import type { Column } from "../../tables/column.js";
import type { Table } from "../../tables/table.js";
import { FluxRecord } from "../../values/record.js";
import type { Value } from "../../values/value.js";

/** A record that reads one row of a table. Moving `row` spares making a record for each; copy it to keep one. */
export class RowView extends FluxRecord {
  row = 0;
  private readonly columns: readonly Column[];

  constructor(readonly table: Table) {
    super(table.shape, []);
    this.columns = table.columns;
  }

  override at(index: number): Value {
    return this.columns[index].valueAt(this.row);
  }
}
