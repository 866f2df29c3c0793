import { groupBy } from "../values/groupBy.js";
import { allocating } from "../values/meter.js";
import type { Column } from "./column.js";
import { type CollisionError, concatTables } from "./concatTables.js";
import type { GroupKey } from "./groupKey.js";
import { numberRows } from "./numberRows.js";
import { rowRange } from "./rowRange.js";
import { LEAST_TABLE_BYTES, Table } from "./table.js";

interface Keyed {
  readonly key: GroupKey;
}

/** Collects the tables that share a group key, in order of each key's first appearance. */
export function collectByKey<Item extends Keyed>(tables: readonly Item[]): Item[][] {
  return [...groupBy(tables, (table) => table.key.id).values()];
}

/** Concatenates the tables that share a group key, in order of each key's first appearance. */
export function mergeByKey(tables: readonly Table[], collision?: CollisionError): Table[] {
  return tables.length < 2 ? [...tables] : collectByKey(tables).map((group) => concatTables(group, collision));
}

/** Merges the tables that share a group key, and orders them by key, as the reference's buffering steps do. */
export function regroup(tables: readonly Table[]): Table[] {
  return sortByKey(mergeBatches(tables));
}

/** As `mergeByKey`, but each merged table keeps its parts as `batches`. */
export function mergeBatches(tables: readonly Table[]): Table[] {
  return tables.length < 2 ? [...tables] : collectByKey(tables).map(concatBatches);
}

/** As `mergeBatches`, but tables that give one label two types stay apart. See `StreamPlan.eachPart`. */
export function mergeWhatFits(tables: readonly Table[]): Table[] {
  if (tables.length < 2) return [...tables];
  return collectByKey(tables).flatMap((parts) =>
    parts.length > 1 && typesCollide(parts) ? parts : concatBatches(parts),
  );
}

function typesCollide(tables: readonly Table[]): boolean {
  const types = new Map<string, string>();
  for (const { columns } of tables) {
    for (const { label, type } of columns) {
      const earlier = types.get(label);
      if (earlier === undefined) types.set(label, type);
      else if (earlier !== type) return true;
    }
  }
  return false;
}

function concatBatches(tables: readonly Table[]): Table {
  if (tables.length === 1) return tables[0];
  const { columns, length } = concatTables(tables);
  const batches = new Int32Array(length);
  let start = 0;
  for (const table of tables) {
    const first = start === 0 ? 0 : batches[start - 1] + 1;
    const own = table.batches;
    if (own) for (let row = 0; row < own.length; row++) batches[start + row] = first + own[row] - own[0];
    else batches.fill(first, start, start + table.length);
    start += table.length;
  }
  return new Table(columns, length, batches);
}

export function sortByKey<Item extends Keyed>(tables: readonly Item[]): Item[] {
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
    return [table.withColumns(columns)];
  }
  return groups.map((rows) => {
    const columns = table.columns.map((column, index) =>
      keyed[index] ? column.asKey(rows[0], rows.length) : column.ungrouped().take(rows),
    );
    return new Table(columns, rows.length, table.batchesOf(rows));
  });
}

/** As `splitByKey`, in the reference's order: it splits one batch at a time, and passes its parts on in order of key. */
export function splitInOrder(table: Table, inKey: (column: Column) => boolean): Table[] {
  const parts = splitByKey(table, inKey);
  if (parts.length < 2) return parts;
  return sortByKey(parts).sort((first, second) => (first.batches?.[0] ?? 0) - (second.batches?.[0] ?? 0));
}

/** The rows of each distinct combination of cells, in order of first appearance. */
export function groupRows(columns: readonly Column[], length: number): Int32Array[] {
  if (length > 0 && columns.every((column) => column.isConstant)) return [rowRange(0, length)];
  const { ids, count } = numberRows(columns, length);
  allocating(count * LEAST_TABLE_BYTES);
  const ends = new Int32Array(count);
  for (let row = 0; row < length; row++) ends[ids[row]]++;
  for (let id = 1; id < count; id++) ends[id] += ends[id - 1];
  const starts = ends.slice();
  const rows = new Int32Array(length);
  for (let row = length - 1; row >= 0; row--) rows[--starts[ids[row]]] = row;
  return Array.from(starts, (start, id) => rows.subarray(start, ends[id]));
}
