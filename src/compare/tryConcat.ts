import { concatTables } from "../tables/concatTables.js";
import type { Table } from "../tables/table.js";
import { FluxError } from "../values/fluxError.js";

/** The tables as one, or undefined if a label has two types among them. */
export function tryConcat(tables: readonly Table[]): Table | undefined {
  try {
    return concatTables(tables);
  } catch (error) {
    if (error instanceof FluxError) return undefined;
    throw error;
  }
}
