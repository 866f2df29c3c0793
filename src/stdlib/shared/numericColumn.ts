import type { Column } from "../../tables/column.js";
import { FluxError } from "../../values/fluxError.js";

export type NumericColumn = Column<"float" | "int" | "uint">;

export function isNumeric(column: Column): column is NumericColumn {
  return column.type === "float" || column.type === "int" || column.type === "uint";
}

/** The column, if an aggregate of numbers can read it. */
export function numericColumn(column: Column): NumericColumn {
  return isNumeric(column) ? column : refuseAggregate(column);
}

export function refuseAggregate(column: Column): never {
  throw new FluxError(`unsupported aggregate column type ${column.type}`, "failedPrecondition");
}

/** Its cells as floats, with zero for null; never write to it. */
export function floatsOf(column: NumericColumn): Float64Array {
  const values = column.values();
  if (values instanceof Float64Array) return values;
  const floats = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) floats[row] = Number(values[row]);
  return floats;
}

/** How many rows from `start` up to `end` are not null, given a column's validity. */
export function countPresent(valid: Uint8Array | undefined, start: number, end: number): number {
  if (!valid) return end - start;
  let count = 0;
  for (let row = start; row < end; row++) count += valid[row];
  return count;
}

/** The values from `start` up to `end` that are not null; never write to it. */
export function presentFloats(
  values: Float64Array,
  valid: Uint8Array | undefined,
  start = 0,
  end = values.length,
): Float64Array {
  const part = values.subarray(start, end);
  return valid ? part.filter((_, index) => valid[start + index] === 1) : part;
}
