import type { SqlConnection, SqlValue } from "../../interpreter/host/network.js";
import type { Column } from "../../tables/column.js";
import type { Table } from "../../tables/table.js";
import { FluxError } from "../../values/fluxError.js";
import { MAX_INT } from "../../values/integer.js";
import { formatTime } from "../../values/time.js";
import { insertInto, quoteName } from "./statements.js";

const SQL_TYPES = { float: "FLOAT", int: "INT", string: "TEXT", time: "DATETIME", uint: "INT" };

/** Writes all of the tables or none. The first of them gives the columns of a table that does not exist yet. */
export function insertIntoSqlite(connection: SqlConnection, name: string, tables: readonly Table[]): void {
  connection.run("BEGIN");
  for (const table of tables) {
    connection.run(`CREATE TABLE IF NOT EXISTS ${quoteName(name)} (${table.columns.map(declarationOf).join(",")})`);
    const places = table.columns.map(({ type }) => (type === "float" ? "CAST(? AS REAL)" : "?"));
    if (table.length > 0) connection.run(`${insertInto(name, table)} (${places.join(", ")})`, rowsOf(table));
  }
  connection.run("COMMIT");
}

function declarationOf({ label, type }: Column): string {
  if (type === "bool")
    throw new FluxError("SQLite does not support column type bool", "internal", "convert it with int()");
  return `${quoteName(label)} ${SQL_TYPES[type]}`;
}

function* rowsOf({ columns, length }: Table): Iterable<SqlValue[]> {
  for (let row = 0; row < length; row++) yield columns.map((column) => bindingOf(column, row));
}

function bindingOf(column: Column, row: number): SqlValue {
  const cell = column.at(row) as SqlValue;
  if (typeof cell !== "bigint") return cell;
  if (column.type === "time") return formatTime(cell).replace("T", " ").replace("Z", "+00:00");
  if (cell > MAX_INT) throw new FluxError("uint64 values with high bit set are not supported");
  return cell;
}
