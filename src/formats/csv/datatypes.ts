import type { ColumnType } from "../../tables/cell.js";

/** How `#datatype` names each type of column. */
export const DATATYPES: Readonly<Record<ColumnType, string>> = {
  bool: "boolean",
  float: "double",
  int: "long",
  string: "string",
  time: "dateTime:RFC3339",
  uint: "unsignedLong",
};

const TYPES_BY_NAME = new Map<string, ColumnType>([
  ["boolean", "bool"],
  ["double", "float"],
  ["long", "int"],
  ["string", "string"],
  ["dateTime", "time"],
  ["unsignedLong", "uint"],
]);

export interface Datatype {
  readonly name: string;
  /** Undefined if the name is not that of a type of column. */
  readonly type: ColumnType | undefined;
  /** What follows the colon, such as the layout of a time. */
  readonly format: string;
}

export function parseDatatype(text: string): Datatype {
  const colon = text.indexOf(":");
  const name = colon < 0 ? text : text.slice(0, colon);
  return { name, type: TYPES_BY_NAME.get(name), format: colon < 0 ? "" : text.slice(colon + 1) };
}
