// A read tells the steps after it how far its time has come, and they then pass on the tables whose `_stop` is no
// later. After a union of reads that stop at different times, that happens once before the end: at the first stop.
import type { Table } from "../../tables/table.js";
import { inputsFirst } from "../plan.js";
import type { Stream } from "../stream.js";

/** Where each of the reads before a stream stops. */
export function storedStops(stream: Stream): bigint[] {
  const stops: bigint[] = [];
  for (const step of inputsFirst([stream])) {
    const range = step.as("range");
    if (range && step.inputs[0]?.as("read")) stops.push(range.bounds().stop);
  }
  return stops;
}

/** Where the first of the reads before a stream stops, unless they all stop together. */
export function closingTime(stream: Stream): bigint | undefined {
  const stops = storedStops(stream);
  return new Set(stops).size > 1 ? stops.reduce((least, stop) => (stop < least ? stop : least)) : undefined;
}

export function stopOf({ key }: Table): bigint | undefined {
  const stop = key.column("_stop")?.at(0);
  return typeof stop === "bigint" ? stop : undefined;
}

/** The tables that are passed on at that time, and the others. */
export function splitAtClosing(tables: readonly Table[], closing: bigint): [early: Table[], late: Table[]] {
  const isEarly = (table: Table): boolean => (stopOf(table) ?? closing + 1n) <= closing;
  return [tables.filter(isEarly), tables.filter((table) => !isEarly(table))];
}
