import { define } from "../../interpreter/define.js";
import type { Stream } from "../../plan/stream.js";
import { closingTime, splitAtClosing } from "../../plan/windows/closingTime.js";
import { streamBounds } from "../../plan/windows/streamBounds.js";
import { withBounds } from "../../plan/windows/withBounds.js";
import { Column } from "../../tables/column.js";
import { regroup, sortByKey } from "../../tables/regroup.js";
import type { Table } from "../../tables/table.js";
import { firstRowFrom, isSorted } from "../../tables/timeOrder.js";
import { type Bounds, intersect, isEmpty } from "../../values/bounds.js";
import { Duration, SECOND } from "../../values/duration.js";
import { FluxError } from "../../values/fluxError.js";
import { wrapInt } from "../../values/integer.js";
import { describeType } from "../../values/nature.js";
import { Time } from "../../values/time.js";
import { Null, type Value } from "../../values/value.js";
import { warnOfRepeats } from "./earlyWindows.js";

const BOUNDS = ["_start", "_stop"];

export const range = define({
  signature:
    "(start: A, ?stop: B, <-tables: stream[{C with _time: time}]) => stream[{C with _start: time, _stop: time, _time: time}]",
  summary: "Keeps the rows from `start` up to `stop`, and puts those bounds in the group key.",
  call({ tables, start, stop = Duration.zero }, context) {
    for (const end of [start, stop]) instantOf(end, context.now);
    const stream: Stream = context.stream({
      inputs: [tables],
      operation: {
        kind: "range",
        start,
        stop,
        bounds: () => rangeBounds({ start, stop }, context.now),
        now: () => context.now,
      },
      run: ([input]) => {
        const bounds = streamBounds(stream) as Bounds;
        const closing = input.length > 1 ? closingTime(tables) : undefined;
        if (closing === undefined) return cutTables(input, bounds);
        // The reference has passed the early tables on by the time that it could find their keys again.
        const cut = splitAtClosing(input, closing).flatMap((some) => cutTables(some, bounds));
        const merged = regroup(cut);
        if (merged.length < cut.length) warnOfRepeats("the table of a series that is in both", context);
        return merged;
      },
    });
    return stream;
  },
});

/** What the arguments of `range` mean at one `now`. */
export function rangeBounds(args: { readonly start: Value; readonly stop?: Value | undefined }, now: bigint): Bounds {
  const bounds = { start: instantOf(args.start, now), stop: instantOf(args.stop ?? Duration.zero, now) };
  if (isEmpty(bounds)) throw new FluxError("cannot query an empty range", "invalid", "start must be before stop");
  return bounds;
}

/** An int counts seconds. A month in a duration has its average length here, unlike in `date`. */
export function instantOf(value: Value, now: bigint): bigint {
  if (value instanceof Time) return value.nanoseconds;
  if (value instanceof Duration) return wrapInt(now + value.approximateNanoseconds);
  if (typeof value === "bigint") return wrapInt(value * SECOND);
  throw new FluxError(`value is not a time, got ${value instanceof Null ? "null" : describeType(value)}`);
}

function cutTables(tables: readonly Table[], bounds: Bounds): Table[] {
  const keys = new Set<string>();
  const cut = tables.map((table) => {
    const within = boundsFirst(rowsWithin(table, bounds));
    const kept = withBounds(within, keyBounds(table, bounds)).withKeyOrder(keyOrder(table));
    if (tables.length === 1) return kept;
    if (keys.has(kept.key.id)) {
      throw new FluxError(`range found duplicate table with key: ${table.key}`, "failedPrecondition");
    }
    keys.add(kept.key.id);
    return kept;
  });
  return sortByKey(cut);
}

function rowsWithin(table: Table, { start, stop }: Bounds): Table {
  const column = table.column("_time");
  if (!column) throw rangeError("supplied time column _time doesn't exist");
  if (!column.is("time")) throw rangeError("provided time column _time is not of type time");
  const mistyped = BOUNDS.find((label) => (table.column(label)?.type ?? "time") !== "time");
  // The reference names the wrong column here.
  if (mistyped) throw rangeError(`provided ${mistyped.slice(1)} column _time is not of type time`);
  const [times, valid] = [column.values(), column.validity()];
  if (!valid && isSorted(times)) return table.slice(firstRowFrom(times, start), firstRowFrom(times, stop));
  return table.filterRows((row) => times[row] >= start && times[row] < stop && valid?.[row] !== 0);
}

function boundsFirst(table: Table): Table {
  const missing = BOUNDS.filter((label) => !table.column(label));
  if (missing.length === 0) return table;
  return table.rebuilt(
    missing.map((label): Column => Column.repeat(label, "time", null, table.length)).concat(table.columns),
  );
}

/** Bounds that are new to the key come first in it. Empty where the order of the columns gives just that. */
function keyOrder(table: Table): string[] {
  const { key } = table;
  const added = BOUNDS.filter((label) => !key.has(label));
  const isPlain = !table.hasKeyOrder && !added.some((label) => table.column(label));
  return isPlain ? [] : [...added, ...key.labels];
}

/** A table with both bounds in its key keeps the part of them that is in range. One bound alone stays as it is. */
function keyBounds(table: Table, bounds: Bounds): Bounds {
  const key = table.wholeKey;
  const [start, stop] = [key.column("_start")?.at(0), key.column("_stop")?.at(0)];
  if (typeof start === "bigint" && typeof stop === "bigint") return intersect(bounds, { start, stop }) ?? bounds;
  if (typeof start === "bigint" && stop === undefined) return { start, stop: bounds.stop };
  return typeof stop === "bigint" && start === undefined ? { start: bounds.start, stop } : bounds;
}

function rangeError(cause: string): FluxError {
  return new FluxError(`range error: ${cause}`, "failedPrecondition");
}
