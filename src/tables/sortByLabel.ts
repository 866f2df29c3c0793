import { compareStrings } from "../values/compareStrings.js";
import type { Column } from "./column.js";

/** The order in which the reference's `map` and `join` give columns. */
export function sortByLabel(columns: readonly Column[]): Column[] {
  return columns.toSorted((left, right) => compareStrings(left.label, right.label));
}
