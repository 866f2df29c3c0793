import { compareStrings } from "../values/compareStrings.js";
import { formatFloat } from "../values/float.js";
import type { Nature } from "../values/nature.js";
import { formatTime, Time } from "../values/time.js";
import { Null, UInt, type Value } from "../values/value.js";

/** How each type of column holds its cells. A time is its nanoseconds. */
export interface CellTypes {
  bool: boolean;
  float: number;
  int: bigint;
  string: string;
  time: bigint;
  uint: bigint;
}

export type ColumnType = keyof CellTypes;

/** A cell without its type, which its column knows. */
export type Cell<Type extends ColumnType = ColumnType> = CellTypes[Type] | null;

/** In the order in which group keys rank cells of different types. */
export const COLUMN_TYPES: readonly ColumnType[] = ["bool", "int", "uint", "float", "string", "time"];

export function isColumnType(nature: Nature): nature is ColumnType {
  return (COLUMN_TYPES as readonly Nature[]).includes(nature);
}

export function cellToValue(type: ColumnType, cell: Cell): Value {
  if (cell === null) return Null.of[type];
  if (type === "time") return new Time(cell as bigint);
  return type === "uint" ? new UInt(cell as bigint) : cell;
}

/** The cell that holds a value in a column of that type. Undefined if the value has another type. */
export function valueToCell(type: ColumnType, value: Value): Cell | undefined {
  if (typeof value === "number") return type === "float" ? value : undefined;
  if (typeof value === "string") return type === "string" ? value : undefined;
  if (typeof value === "bigint") return type === "int" ? value : undefined;
  if (typeof value === "boolean") return type === "bool" ? value : undefined;
  if (value instanceof Time) return type === "time" ? value.nanoseconds : undefined;
  if (value instanceof UInt) return type === "uint" ? value.value : undefined;
  return value instanceof Null ? null : undefined;
}

/** Orders two cells of one type. Null comes first, and NaN ties with every number. */
export function compareCells(left: Cell, right: Cell): number {
  if (left === null || right === null) return left === right ? 0 : left === null ? -1 : 1;
  if (typeof left === "string") return compareStrings(left, right as string);
  return left < right ? -1 : left > right ? 1 : 0;
}

/** A cell as annotated CSV spells it, before any quoting. Null is empty. */
export function formatCell(type: ColumnType, cell: Cell): string {
  if (cell === null) return "";
  if (type === "time") return formatTime(cell as bigint);
  return typeof cell === "number" ? formatFloat(cell) : String(cell);
}
