import { concatTables } from "../tables/concatTables.js";
import type { GroupKey } from "../tables/groupKey.js";
import { collectByKey } from "../tables/regroup.js";
import type { Table } from "../tables/table.js";
import { FluxError } from "../values/fluxError.js";
import type { CompareOptions } from "./compareOptions.js";
import { TablePair } from "./tablePair.js";

/** Pairs tables by group key: those of want, then those only in got. Tables that share a key pair in order. */
export function pairTables(want: readonly Table[], got: readonly Table[], options: CompareOptions): TablePair[] {
  const sided = (tables: readonly Table[], isWanted: boolean): Sided[] =>
    tables
      .filter(({ length }) => length > 0 || !options.ignoreEmptyTables)
      .map((table) => ({ key: table.key, table, isWanted }));
  const pairs: TablePair[] = [];
  for (const group of collectByKey(sided(want, true).concat(sided(got, false)))) {
    const wanted = sideOf(group, true, options);
    const found = sideOf(group, false, options);
    const { key } = wanted[0] ?? found[0];
    for (let i = 0; i < Math.max(wanted.length, found.length); i++) {
      pairs.push(new TablePair(key, wanted[i], found[i], options));
    }
  }
  return pairs;
}

interface Sided {
  readonly key: GroupKey;
  readonly table: Table;
  readonly isWanted: boolean;
}

function sideOf(group: readonly Sided[], isWanted: boolean, { ignoreEmptyTables }: CompareOptions): Table[] {
  const tables = group.filter((each) => each.isWanted === isWanted).map(({ table }) => table);
  const joined = ignoreEmptyTables && tables.length > 1 ? tryConcat(tables) : undefined;
  return joined ? [joined] : tables;
}

/** The tables as one, or undefined if a label has two types among them. */
export function tryConcat(tables: readonly Table[]): Table | undefined {
  try {
    return concatTables(tables);
  } catch (error) {
    if (error instanceof FluxError) return undefined;
    throw error;
  }
}
