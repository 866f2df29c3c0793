import { FluxError } from "../values/fluxError.js";
import { quote } from "../values/quote.js";
import { Column } from "./column.js";
import { allocate, copyData } from "./columnData.js";
import { Table } from "./table.js";

/** Makes the error for a label that has one type in an earlier table and another in a later one. */
export type CollisionError = (earlier: Column, later: Column) => FluxError;

function schemaCollision(earlier: Column, later: Column): FluxError {
  const message = `schema collision detected: column ${quote(later.label)} is both of type ${later.type} and ${earlier.type}`;
  return new FluxError(message, "failedPrecondition");
}

/**
 * The rows of tables that share a group key, one table after another. Columns come in order of
 * first appearance, and are null where a table lacks them.
 */
export function concatTables(tables: readonly Table[], collision: CollisionError = schemaCollision): Table {
  if (tables.length === 1) return tables[0];
  const parts = new Map<string, { first: Column; columns: (Column | undefined)[] }>();
  let length = 0;
  for (const [index, table] of tables.entries()) {
    length += table.length;
    for (const column of table.columns) {
      const part = parts.get(column.label) ?? { first: column, columns: new Array(tables.length) };
      if (part.first.type !== column.type) throw collision(part.first, column);
      part.columns[index] = column;
      parts.set(column.label, part);
    }
  }
  const joined = [...parts.values()].map(({ first, columns }) =>
    first.grouped || repeatsThroughout(first, columns) ? first.resized(length) : join(first, columns, tables, length),
  );
  return new Table(joined, length);
}

function repeatsThroughout(first: Column, columns: readonly (Column | undefined)[]): boolean {
  for (const column of columns) if (!column?.isConstant || !Object.is(column.at(0), first.at(0))) return false;
  return true;
}

function join(
  first: Column,
  columns: readonly (Column | undefined)[],
  tables: readonly Table[],
  length: number,
): Column {
  const data = allocate(first.type, length);
  let valid: Uint8Array | undefined;
  let offset = 0;
  for (const [index, table] of tables.entries()) {
    const column = columns[index];
    const end = offset + table.length;
    if (column && !column.isConstant) copyData(column.values(), data, offset);
    else if (column && !column.isNull(0)) (data as unknown[]).fill(column.at(0), offset, end);
    if (!column || column.mayHaveNulls) {
      valid ??= new Uint8Array(length).fill(1);
      valid.set(column?.validity() ?? new Uint8Array(table.length), offset);
    }
    offset = end;
  }
  return Column.fromData(first.label, first.type, data, valid);
}
