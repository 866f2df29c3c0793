import type { Column } from "../../tables/column.js";
import type { GroupKey } from "../../tables/groupKey.js";
import { Table } from "../../tables/table.js";
import { FluxError } from "../../values/fluxError.js";

/** A table of a key's columns, then at least one more. None of those may have a label of the key. */
export function keyWithColumns(key: GroupKey, columns: readonly Column[]): Table {
  const clash = columns.find(({ label }) => key.has(label));
  if (clash) throw new FluxError(`table builder already has column with label ${clash.label}`, "internal");
  return new Table([...key.resized(columns[0].length), ...columns]);
}
