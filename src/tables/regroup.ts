import { flatMap } from "../base/flatMap.js";
import { Batches } from "./carried.js";
import { type CollisionError, concatTables } from "./concatTables.js";
import type { GroupKey } from "./groupKey.js";
import type { Table } from "./table.js";

interface Keyed {
  readonly key: GroupKey;
}

/** Collects the tables that share a group key, in order of each key's first appearance. */
export function collectByKey<Item extends Keyed>(tables: readonly Item[]): Item[][] {
  if (tables.length === 1) return [[tables[0]]];
  const groups: Item[][] = [];
  const byHash = new Map<number, Item[]>();
  for (const table of tables) {
    const { key } = table;
    let { hash } = key;
    let group = byHash.get(hash);
    while (group && !group[0].key.equals(key)) group = byHash.get(++hash);
    if (group) group.push(table);
    else byHash.set(hash, groups[groups.push([table]) - 1]);
  }
  return groups;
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

/** As `mergeBatches`, but tables that give one label two types stay apart. See `Flow.eachPart`. */
export function mergeWhatFits(tables: readonly Table[]): Table[] {
  if (tables.length < 2) return [...tables];
  return flatMap(collectByKey(tables), (parts) =>
    parts.length > 1 && typesCollide(parts) ? parts : [concatBatches(parts)],
  );
}

export function typesCollide(tables: readonly Table[]): boolean {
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
  return concatTables(tables).inBatches(Batches.ofMerged(tables));
}

export function sortByKey<Item extends Keyed>(tables: readonly Item[]): Item[] {
  return tables.toSorted((left, right) => left.key.compare(right.key));
}
