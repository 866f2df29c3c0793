import { formatCell } from "../../tables/cell.js";
import type { Column } from "../../tables/column.js";
import type { Table } from "../../tables/table.js";

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** An INSERT statement up to its values. */
export function insertInto(name: string, table: Table): string {
  return `INSERT INTO ${quoteName(name)} (${table.labels.map(quoteName).join(", ")}) VALUES`;
}

/** A write as it is recorded: in standard SQL whatever the driver, with a line for each row. It is never run. */
export function formatInsert(name: string, table: Table): string {
  const rows = Array.from(
    { length: table.length },
    (_, row) => `(${table.columns.map((column) => literalOf(column, row)).join(", ")})`,
  );
  return `${insertInto(name, table)}\n${rows.join(",\n")}`;
}

function literalOf(column: Column, row: number): string {
  const cell = column.at(row);
  if (cell === null) return "NULL";
  const text = formatCell(column.type, cell);
  const isQuoted = column.is("string", "time") || (typeof cell === "number" && !Number.isFinite(cell));
  return isQuoted ? `'${text.replaceAll("'", "''")}'` : text;
}
