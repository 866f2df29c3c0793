import type { Table } from "../../../tables/table.js";
import { SECOND } from "../../../values/duration.js";
import { seriesColumn } from "./seriesColumn.js";

export interface Samples {
  readonly times: BigInt64Array;
  readonly values: Float64Array;
}

/** `_time` and `_value`, from the rows in which neither is null. */
export function samplesOf(table: Table): Samples {
  const times = seriesColumn(table, "_time", "time");
  const values = seriesColumn(table, "_value", "float");
  const isComplete = (_: unknown, row: number): boolean => !times.isNull(row) && !values.isNull(row);
  return { times: times.values().filter(isComplete), values: values.values().filter(isComplete) };
}

export function inSeconds(nanoseconds: bigint): number {
  return Number(nanoseconds / SECOND) + Number(nanoseconds % SECOND) / 1e9;
}
