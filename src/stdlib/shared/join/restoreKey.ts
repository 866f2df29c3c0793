import type { Column } from "../../../tables/column.js";
import type { GroupKey } from "../../../tables/groupKey.js";
import type { Table } from "../../../tables/table.js";
import type { FluxError } from "../../../values/fluxError.js";

/** Gives the output of a join's function its key back. Every row must still hold each of the key's cells. */
export function restoreKey(table: Table, key: GroupKey, refuse: (changed: Column) => FluxError): Table {
  const restored = key.resized(table.length).reduce((keyed, wanted) => {
    const column = table.column(wanted.label);
    if (column?.type !== wanted.type || !repeats(column, wanted)) throw refuse(wanted);
    return keyed.withColumn(wanted);
  }, table);
  return restored.withKeyOrder(key.labels);
}

function repeats(column: Column, wanted: Column): boolean {
  const rows = column.isConstant ? 1 : column.length;
  for (let row = 0; row < rows; row++) if (column.isNull(row) || column.at(row) !== wanted.at(0)) return false;
  return true;
}
