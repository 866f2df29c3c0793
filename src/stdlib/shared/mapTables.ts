import { mergeBatches, splitByKey } from "../../tables/regroup.js";
import type { Table } from "../../tables/table.js";

/**
 * Changes tables by `map`'s rules: empty tables go, each label of the old key that is left stays in the key,
 * and rows are regrouped by the cells that those columns now hold. `change` need not mark key columns.
 */
export function mapTables(tables: readonly Table[], change: (table: Table) => Table): Table[] {
  return mergeBatches(
    tables.flatMap((table) =>
      table.length === 0 ? [] : splitByKey(change(table), ({ label }) => table.key.has(label)),
    ),
  );
}
