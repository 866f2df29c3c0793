import type { Cell, ColumnType } from "../tables/cell.js";
import { Column } from "../tables/column.js";
import { Table } from "../tables/table.js";

/** A table from columns such as `{"v:int": [1n, 2n]}`. A cell that is not in a list is of the group key. */
export function tableOf(columns: Readonly<Record<string, Cell | readonly Cell[]>>): Table {
  const length = Object.values(columns).find(Array.isArray)?.length ?? 0;
  const built = Object.entries(columns).map(([name, cells]) => {
    const [label, type] = name.split(":") as [string, ColumnType];
    return Array.isArray(cells) ? Column.fromCells(label, type, cells) : Column.key(label, type, cells as Cell, length);
  });
  return new Table(built, length);
}

/** Times so many minutes after 2024-03-10T11:00:00Z. */
export function minutes(counts: readonly number[]): bigint[] {
  return counts.map((count) => 1_710_068_400_000_000_000n + BigInt(count) * 60_000_000_000n);
}

export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}
