import type { Column } from "../../../tables/column.js";
import type { Table } from "../../../tables/table.js";
import { FluxError } from "../../../values/fluxError.js";

/** One of `_value`, `_time`, `_start` and `_stop`, which must have its usual type. */
export function seriesColumn<Type extends "float" | "time">(table: Table, label: string, type: Type): Column<Type> {
  const column = table.column(label);
  const role = label.slice(1);
  if (!column) throw new FluxError(`${role} column not found (cols: ${describeColumns(table)}): ${label}`, "unknown");
  if (!column.is(type)) throw new FluxError(`${role} column is not of ${type} type`, "unknown");
  return column;
}

export function describeColumns(table: Table): string {
  return `[${table.columns.map(({ label, type }) => `{${label} ${type}}`).join(" ")}]`;
}

/** `_start` or `_stop`. */
export function boundOf(table: Table, label: string): bigint {
  const column = seriesColumn(table, label, "time");
  if (!column.grouped)
    throw new FluxError(`${label} column must be part of the group key`, "invalid", "call range() first");
  return column.at(0) ?? 0n;
}
