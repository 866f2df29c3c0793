import { FluxError } from "../values/fluxError.js";
import { describeType, natureOf } from "../values/nature.js";
import type { FluxRecord } from "../values/record.js";
import { Null } from "../values/value.js";
import { type Cell, isColumnType, valueToCell } from "./cell.js";
import { Column } from "./column.js";
import { Table } from "./table.js";

/** One ungrouped table, whose columns and types are those of the first record. There must be one. */
export function tableOfRecords(records: readonly FluxRecord[]): Table {
  const columns = records[0].entries().map(([label, first]) => {
    const type = natureOf(first);
    if (!isColumnType(type)) throw new FluxError(`cannot represent the type ${describeType(first)} as column data`);
    const cells = records.map((record): Cell => {
      const value = record.get(label) ?? Null.untyped;
      const cell = valueToCell(type, value);
      if (cell === undefined) throw new FluxError(`incompatible builder for type ${natureOf(value)}`, "internal");
      return cell;
    });
    return Column.fromCells(label, type, cells);
  });
  return new Table(columns, records.length);
}
