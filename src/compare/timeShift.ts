import type { SharedColumn, TablePair } from "./tablePair.js";

export interface TimeShift {
  readonly labels: readonly string[];
  /** From want to got. */
  readonly nanoseconds: bigint;
}

const found = new WeakMap<TablePair, TimeShift | undefined>();

/** Undefined unless the tables differ only in times, and all of those by the same amount. */
export function timeShift(pair: TablePair): TimeShift | undefined {
  if (!found.has(pair)) found.set(pair, findShift(pair));
  return found.get(pair);
}

function findShift(pair: TablePair): TimeShift | undefined {
  if (!pair.hasOneShape) return undefined;
  const differing = pair.shared.filter((column) => !pair.columnAgrees(column));
  const shifts = new Set(differing.map(shiftOf));
  const [nanoseconds] = shifts;
  if (shifts.size !== 1 || nanoseconds === undefined) return undefined;
  return { labels: differing.map(({ label }) => label), nanoseconds };
}

function shiftOf({ want, got }: SharedColumn): bigint | undefined {
  if (!want.is("time") || !got.is("time")) return undefined;
  let shift: bigint | undefined;
  for (let row = 0; row < want.length; row++) {
    const from = want.at(row);
    const to = got.at(row);
    if (from === null && to === null) continue;
    if (from === null || to === null) return undefined;
    shift ??= to - from;
    if (to - from !== shift) return undefined;
  }
  return shift;
}
