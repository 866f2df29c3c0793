// The reference runs `aggregateWindow` with count, sum or mean by a method of its own, whose answers differ
// from those of the separate steps: `_time` is the first column, count includes nulls, the mean of integers
// can overflow, an empty table stays, and windows that are cut to the same bounds stay apart.

import type { Downsampling } from "../../plan/operation.js";
import type { AggregateKernel } from "../../plan/reduction.js";
import type { Window } from "../../plan/windows/windowGrid.js";
import type { Windowing } from "../../plan/windows/windowing.js";
import { withBounds } from "../../plan/windows/withBounds.js";
import type { Cell, ColumnType } from "../../tables/cell.js";
import { Column } from "../../tables/column.js";
import { ColumnBuilder } from "../../tables/columnBuilder.js";
import { allocate } from "../../tables/columnData.js";
import { mergeBatches } from "../../tables/regroup.js";
import { aggregatedColumn } from "../../tables/requireColumn.js";
import { Table } from "../../tables/table.js";
import { firstRowFrom, timeOrder } from "../../tables/timeOrder.js";
import { type Bounds, contains, intersect } from "../../values/bounds.js";
import { FluxError } from "../../values/fluxError.js";
import { countPresent, numericColumn } from "../shared/numericColumn.js";
import { sumInOrder, sumIntegers } from "../shared/summation.js";

const SLAB_CELLS = 8192;

export type Total = "count" | "sum" | "mean";

export function totalWindows(
  tables: readonly Table[],
  total: Total,
  downsampling: Downsampling,
  windowing: Windowing,
): Table[] {
  windowing.checkSize(tables.length);
  const { label } = downsampling.reduction;
  const end = downsampling.timeSrc === "_start" ? "start" : "stop";
  const everyTime =
    windowing.createEmpty && tables.length > 0
      ? BigInt64Array.from(allWindows(windowing), (window) => window[end])
      : undefined;

  // Series that report together have the same times, and so share their layout.
  let layout: Layout | undefined;
  const slab = new FloatSlab(tables.length);
  const totals = tables.map((table) => {
    const timeColumn = timesOf(table);
    const valueColumn = aggregatedColumn(table, label);
    const order = timeOrder(timeColumn);
    const times = (order ? timeColumn.take(order) : timeColumn).values();
    const { type, reduce } = kernelOf(total, order ? valueColumn.take(order) : valueColumn);
    if (layout && areEqual(layout.times, times)) windowing.count(layout.occupied);
    else layout = layOut(times, windowing, end, everyTime, layout);

    const { stamps, ranges } = layout;
    const cellAt = (row: number): Cell =>
      ranges[2 * row] >= 0 ? reduce(ranges[2 * row], ranges[2 * row + 1]) : total === "count" ? 0n : null;
    const { length } = stamps;
    const columns: Column[] = [stamps];
    return new Table(
      columns.concat(boundedKey(table, windowing.bounds, length), columnOf(label, type, length, cellAt, slab)),
      length,
    );
  });
  return mergeBatches(totals);
}

/** The windows of some sorted times. */
interface Layout {
  readonly times: BigInt64Array;
  readonly stamps: Column<"time">;
  /** For each stamp, the row at which its window begins and that at which it ends, or -1 if it is empty. */
  readonly ranges: readonly number[];
  readonly occupied: number;
}

function layOut(
  times: BigInt64Array,
  windowing: Windowing,
  end: keyof Bounds,
  everyTime: BigInt64Array | undefined,
  previous: Layout | undefined,
): Layout {
  const windows = occupiedWindows(times, windowing);
  const stamps = everyTime ?? new BigInt64Array(windows.length);
  if (!everyTime) for (let row = 0; row < windows.length; row++) stamps[row] = windows[row][end];
  const ranges: number[] = [];
  for (let row = 0, next = 0, begin = 0; row < stamps.length; row++) {
    const window = windows[next];
    if (window === undefined || window[end] !== stamps[row]) ranges.push(-1, -1);
    else {
      begin = firstRowFrom(times, window.start, next > 0 && windows[next - 1].start <= window.start ? begin : 0);
      ranges.push(begin, firstRowFrom(times, window.stop, begin));
      next++;
    }
  }
  const isShared = previous && areEqual(previous.stamps.values(), stamps);
  return {
    times,
    stamps: isShared ? previous.stamps : Column.fromData("_time", "time", stamps),
    ranges,
    occupied: windows.length,
  };
}

/** A table's whole key with these bounds. After `range` it has them already. */
function boundedKey({ wholeKey, hasKeyOrder, unlistedKey }: Table, bounds: Bounds, length: number): readonly Column[] {
  const columns = wholeKey.resized(length);
  const has = (label: string, instant: bigint): boolean => {
    const column = wholeKey.column(label);
    return column?.type === "time" && column.at(0) === instant;
  };
  const isBounded =
    !hasKeyOrder && unlistedKey.length === 0 && has("_start", bounds.start) && has("_stop", bounds.stop);
  return isBounded ? columns : withBounds(new Table(columns, length).withKeyOrder(), bounds).columns;
}

/** Gives each of some tables an array. Short ones share a buffer, since one of their own would outweigh their cells. */
class FloatSlab {
  private rest: Float64Array = new Float64Array(0);

  constructor(private tablesLeft: number) {}

  take(length: number): Float64Array {
    const sharers = Math.min(this.tablesLeft--, Math.ceil(SLAB_CELLS / length));
    if (this.rest.length < length) this.rest = allocate("float", sharers * length);
    const taken = this.rest.subarray(0, length);
    this.rest = this.rest.subarray(length);
    return taken;
  }
}

function columnOf(
  label: string,
  type: ColumnType,
  length: number,
  cellAt: (row: number) => Cell,
  slab: FloatSlab,
): Column {
  if (length === 1) return Column.repeat(label, type, cellAt(0), 1);
  const cells = new ColumnBuilder(label, type, type === "float" ? slab.take(length) : length);
  for (let row = 0; row < length; row++) cells.push(cellAt(row));
  return cells.build();
}

function areEqual(left: BigInt64Array, right: BigInt64Array): boolean {
  if (left === right) return true;
  for (let row = 0; row < left.length; row++) if (left[row] !== right[row]) return false;
  return left.length === right.length;
}

function timesOf(table: Table): Column<"time"> {
  const column = table.column("_time");
  if (!column) throw new FluxError("no time column: _time", "failedPrecondition");
  if (column.is("time")) return column;
  throw new FluxError(`time column is not a time value: ${column.type}`, "failedPrecondition");
}

function kernelOf(total: Total, column: Column): AggregateKernel {
  if (total === "count") return { type: "int", reduce: (begin, end) => BigInt(end - begin) };
  const [values, valid] = [numericColumn(column).values(), column.validity()];
  const hasNulls = countPresent(valid, 0, column.length) < column.length;
  const add = (begin: number, end: number): number | bigint =>
    values instanceof Float64Array ? sumInOrder(values, begin, end) : sumIntegers(values, begin, end);
  const reduce = (begin: number, end: number): Cell => {
    const present = countPresent(valid, begin, end);
    if (total === "sum") return present === 0 && hasNulls ? null : add(begin, end);
    return present === 0 ? null : Number(add(begin, end)) / present;
  };
  return { type: total === "sum" ? column.type : "float", reduce };
}

/** The windows that hold any of the sorted times, in order and cut to the bounds. */
function occupiedWindows(times: BigInt64Array, windowing: Windowing): Bounds[] {
  const { grid, bounds } = windowing;
  const found: Bounds[] = [];
  let newest: bigint | undefined;
  for (let row = 0; row < times.length; ) {
    const time = times[row];
    const latest = grid.latest(time);
    const fresh: Window[] = [];
    for (let window = latest; contains(window, time); window = grid.at(window.index - 1n)) {
      if (newest !== undefined && window.start <= newest) break;
      fresh.push(window);
    }
    if (fresh.length > 0) newest = latest.start;
    windowing.count(fresh.length);
    for (let i = fresh.length - 1; i >= 0; i--) found.push(cut(fresh[i], bounds));
    row = firstRowFrom(times, grid.steadyUntil(time, latest), row + 1);
  }
  return found;
}

function allWindows({ grid, bounds }: Windowing): Bounds[] {
  let window = grid.latest(bounds.start);
  while (window.stop > bounds.start) window = grid.at(window.index - 1n);
  const found: Bounds[] = [];
  for (window = grid.at(window.index + 1n); window.start < bounds.stop; window = grid.at(window.index + 1n)) {
    found.push(cut(window, bounds));
  }
  return found;
}

/** A window that shares no time with the bounds shrinks to their start. */
function cut(window: Bounds, bounds: Bounds): Bounds {
  return intersect(window, bounds) ?? { start: bounds.start, stop: bounds.start };
}
