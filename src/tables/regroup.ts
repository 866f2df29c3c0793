import type { Cell } from "./cell.js";
import type { Column } from "./column.js";
import { type CollisionError, concatTables } from "./concatTables.js";
import { Table } from "./table.js";

/** Collects the tables that share a group key, in order of each key's first appearance. */
export function collectByKey(tables: readonly Table[]): Table[][] {
  const groups = new Map<string, Table[]>();
  for (const table of tables) {
    const group = groups.get(table.key.id);
    if (group) group.push(table);
    else groups.set(table.key.id, [table]);
  }
  return [...groups.values()];
}

/** Concatenates the tables that share a group key, in order of each key's first appearance. */
export function mergeByKey(tables: readonly Table[], collision?: CollisionError): Table[] {
  return tables.length < 2 ? [...tables] : collectByKey(tables).map((group) => concatTables(group, collision));
}

export function sortByKey(tables: readonly Table[]): Table[] {
  return tables.toSorted((left, right) => left.key.compare(right.key));
}

/**
 * Gives a table the key that `inKey` chooses, splitting it where those columns vary. The parts come
 * in order of first appearance, and keep their rows' order. An empty table stays one table.
 */
export function splitByKey(table: Table, inKey: (column: Column) => boolean): Table[] {
  const keyed = table.columns.map(inKey);
  const varying = table.columns.filter((column, index) => keyed[index] && !column.isConstant);
  const groups = varying.length === 0 ? [] : groupRows(varying, table.length);
  if (groups.length <= 1) {
    const columns = table.columns.map((column, index) => (keyed[index] ? column.asKey() : column.ungrouped()));
    return [new Table(columns, table.length)];
  }
  return groups.map((rows) => {
    const columns = table.columns.map((column, index) =>
      keyed[index] ? column.asKey(rows[0], rows.length) : column.ungrouped().take(rows),
    );
    return new Table(columns, rows.length);
  });
}

/** The rows of each distinct combination of cells, in order of first appearance. */
export function groupRows(columns: readonly Column[], length: number): Int32Array[] {
  const { ids, count } = numberRows(columns, length);
  const ends = new Int32Array(count);
  for (let row = 0; row < length; row++) ends[ids[row]]++;
  for (let id = 1; id < count; id++) ends[id] += ends[id - 1];
  const starts = ends.slice();
  const rows = new Int32Array(length);
  for (let row = length - 1; row >= 0; row--) rows[--starts[ids[row]]] = row;
  return Array.from(starts, (start, id) => rows.subarray(start, ends[id]));
}

/** Numbers the distinct combinations of cells from 0, in order of first appearance. Nulls are alike, as are NaNs. */
export function numberRows(columns: readonly Column[], length: number): { ids: Int32Array; count: number } {
  const ids = new Int32Array(length);
  let count = Math.min(length, 1);
  for (const column of columns) {
    if (column.isConstant) continue;
    const cellIds = new Map<Cell, number>();
    const pairIds = new Map<number, number>();
    for (let row = 0; row < length; row++) {
      const cellId = intern(cellIds, column.at(row));
      ids[row] = count === 1 ? cellId : intern(pairIds, cellId * count + ids[row]);
    }
    count = count === 1 ? cellIds.size : pairIds.size;
  }
  return { ids, count };
}

function intern<Key>(ids: Map<Key, number>, key: Key): number {
  let id = ids.get(key);
  if (id === undefined) {
    id = ids.size;
    ids.set(key, id);
  }
  return id;
}
