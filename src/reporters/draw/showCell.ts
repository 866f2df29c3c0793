import type { CellText, ColumnTypes, KeyCell } from "../../compare/difference.js";
import type { ColumnType } from "../../tables/cell.js";
import { quote } from "../../values/quote.js";

/** A string is always quoted, so that null, "null", "" and "a " all look different. */
export function showCell(cell: CellText, type: ColumnType | undefined): string {
  if (cell === null) return "null";
  // Quoting other odd text keeps a report that was edited by hand from moving the cursor.
  return type === "string" || !/^[\w.:+-]+$/.test(cell) ? quote(cell) : cell;
}

export function showLabel(label: string): string {
  return /^[\p{L}\p{N}_.-]+$/u.test(label) ? label : quote(label);
}

export function showKeyCell({ label, type, cell }: KeyCell): string {
  return `${showLabel(label)}: ${showCell(cell, type)}`;
}

/** Such as `float`, `int → float` or `int, only in got`. `isPaired` is whether both sides have the table. */
export function showTypes({ want, got }: ColumnTypes, isPaired: boolean): string {
  if (want && got) return want === got ? want : `${want} → ${got}`;
  return isPaired ? `${want ?? got}, only in ${want ? "want" : "got"}` : `${want ?? got}`;
}
