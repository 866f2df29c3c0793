import { limitsInForce } from "../../base/meter.js";
import { enforceLimit } from "../../diagnostics/pastLimit.js";
import type { Series } from "../../interpreter/host/store.js";
import type { Downsampling } from "../../plan/operation.js";
import type { PlainReduction } from "../../plan/reduction.js";
import type { Executor, Stream } from "../../plan/stream.js";
import type { WindowSettings } from "../../plan/windows/windowing.js";
import { BATCH_ROWS, Batches } from "../../tables/carried.js";
import { Column, findColumn } from "../../tables/column.js";
import { collectByKey } from "../../tables/regroup.js";
import { Table } from "../../tables/table.js";
import { Duration } from "../../values/duration.js";
import { FluxError } from "../../values/fluxError.js";
import { MAX_INT } from "../../values/integer.js";
import { quote } from "../../values/quote.js";
import { seriesTable } from "../seriesTable.js";
import { endlessFill } from "./hazards.js";
import { checkRetyping, openCursors, type Read, readCursors } from "./read.js";
import { pending, type Stage } from "./stage.js";
import { checkReducible, readsOnePoint, storedReductionOf } from "./storedReduction.js";

const SERIES_PER_ROUND = 500;
const LEADING_COLUMNS = ["_start", "_stop", "_time", "_value"];

/**
 * Takes over an aggregate of each series, whole or by windows. The numbers are those of the steps in memory;
 * storage differs in its order of columns and of tables, and in how it refuses a type.
 */
export function aggregateStage(read: Read, before: Stage, step: Stream): Stage | undefined {
  const isOn = (rule: string): boolean => !read.disabledRules.includes(rule);
  const whole = storedReductionOf(step);
  if (whole && isOn("PushDownBareAggregateRule")) {
    return {
      run: (executor) =>
        inRounds(readFor(whole, read, executor, true), read, (series) => reduceWhole(series, step, executor)),
    };
  }

  const downsampling = step.as("downsample");
  if (downsampling) {
    const reduction = storedReductionOf(downsampling.reducer);
    if (!reduction || !isPlain(downsampling)) return undefined;
    const isTotal = downsampling.reduction.kind === "aggregate";
    if (!isOn(isTotal ? "PushDownAggregateWindowRule" : "PushDownWindowAggregateRule")) return undefined;
    const isWhole = downsampling.every.nanoseconds === MAX_INT;
    return {
      run: (executor) =>
        inRounds(readFor(reduction, read, executor, isWhole), read, (series) =>
          downsample(series, downsampling, step, executor),
        ),
    };
  }

  const windows = step.as("window");
  if (!windows?.isUsual || !isPlain(windows) || !isOn("PushDownWindowAggregateRule")) return undefined;
  return pending(before, step, (reducer) => windowStage(read, step, reducer));
}

/** A table for each window of each series. */
function windowStage(read: Read, window: Stream, reducer: Stream): Stage | undefined {
  const reduction = storedReductionOf(reducer);
  if (!reduction) return undefined;
  const { every, createEmpty } = window.as("window") as WindowSettings;
  const bySeries = (executor: Executor): Table[][] =>
    readFor(reduction, read, executor, every.nanoseconds === MAX_INT).map((series) =>
      executor
        .run(reducer, [executor.run(window, [[seriesTable(series, read)]])])
        .map((table) => inStorageLayout(table)),
    );
  if (reducer.as("reduce")?.reduction.kind !== "selector") {
    // An aggregate gives each window a row, so `table.fill` has nothing to add.
    const run = (executor: Executor): Table[] => bySeries(executor).flat();
    return { run, extend: (fill) => fill.as("fillEmpty") && { run } };
  }
  return {
    run: (executor) => bySeries(executor).flatMap(untilLastPoint),
    extend: (fill) =>
      fill.as("fillEmpty") && {
        run(executor) {
          const tables = executor.run(fill, [bySeries(executor).flat()]);
          // To fill windows, storage treats a selector as an aggregate, and so loses the time of its point.
          if (createEmpty) return tables.map((table) => table.selectColumns(({ label }) => label !== "_time"));
          if (tables.length > 0) executor.warn(endlessFill(fill.call));
          return tables;
        },
      },
  };
}

/** A selector's empty windows are made a batch at a time, and only while the series has points left. */
function untilLastPoint(windows: readonly Table[]): Table[] {
  const occupied = windows.findLastIndex(({ length }) => length > 0) + 1;
  return windows
    .slice(0, Math.ceil(occupied / BATCH_ROWS) * BATCH_ROWS)
    .map((table) => (table.length > 0 ? table : table.inBatches(Batches.ONE_EMPTY)));
}

/** Storage knows only windows that tile time in UTC. */
function isPlain(windows: WindowSettings): boolean {
  return isInUtc(windows) && tilesTime(windows);
}

export function isInUtc({ location }: WindowSettings): boolean {
  const shift = location.get("offset");
  return location.get("zone") === "UTC" && shift instanceof Duration && shift.isZero;
}

export function tilesTime({ every, period, offset }: WindowSettings): boolean {
  return every.equals(period) && !offset.isNegative;
}

/** The series to reduce. Each cursor must be of a type that will do, even one with no points. */
function readFor(reduction: PlainReduction, read: Read, executor: Executor, isWhole: boolean): Series[] {
  const cursors = openCursors(read, isWhole && reduction === "last");
  for (const { shards } of cursors) checkReducible(reduction, shards[0].type);
  if (!isWhole || !readsOnePoint(reduction)) checkRetyping(read, cursors, executor);
  return readCursors(read, executor, cursors);
}

/** Reduces so many series at a time, so that the tables on the way are garbage while it is still cheap to collect. */
function inRounds(series: readonly Series[], read: Read, reduce: (tables: Table[]) => Table[]): Table[] {
  const reduced: Table[] = [];
  let rows = 0;
  let start = 0;
  do {
    for (const table of reduce(series.slice(start, start + SERIES_PER_ROUND).map((one) => seriesTable(one, read)))) {
      reduced.push(table);
      rows += table.length;
    }
    // A step counts only the windows of its own round.
    if (start > 0 && rows > reduced.length) enforceLimit(limitsInForce(), "windows", rows);
    start += SERIES_PER_ROUND;
  } while (start < series.length);
  return reduced;
}

/** To storage, all time is two endless windows that meet at 1970, and a row gets the bounds of its own. */
function reduceWhole(series: readonly Table[], reducer: Stream, executor: Executor): Table[] {
  return series.map((points) => {
    const [table] = executor.run(reducer, [[points]]);
    const [start, stop, time] = ["_start", "_stop", "_time"].map(
      (label) => (table.column(label)?.at(0) ?? 0n) as bigint,
    );
    const cut =
      start < 0n && stop > 0n ? Column.key(time < 0n ? "_stop" : "_start", "time", 0n, table.length) : undefined;
    return inStorageLayout(cut ? table.withColumn(cut) : table);
  });
}

function downsample(series: readonly Table[], downsampling: Downsampling, step: Stream, executor: Executor): Table[] {
  const { every, reducer, reduction, createEmpty, fillsEmpty, timeSrc, timeDst } = downsampling;
  if (fillsEmpty && !createEmpty && reduction.kind === "selector" && series.length > 0) {
    executor.warn(endlessFill(step.call));
  }
  const stampsBounds = timeSrc === "_start" || timeSrc === "_stop";
  if (every.nanoseconds === MAX_INT && stampsBounds) {
    const stamp = (table: Table): Column => (table.column(timeSrc) as Column).ungrouped().renamed(timeDst);
    return reduceWhole(series, reducer, executor).map((table) => table.withColumn(stamp(table)));
  }
  // When it must fill empty windows, storage treats a selector as an aggregate, and so loses the time of its point.
  if (fillsEmpty && !stampsBounds && series.length > 0) {
    const hint = "storage keeps the time of a selected point only with createEmpty: false";
    throw new FluxError(`duplicate error: column ${quote(timeSrc)} doesn't exist`, "failedPrecondition", hint);
  }
  const isKept = ({ label }: Column): boolean => label !== "_time" || label === timeDst || !fillsEmpty;
  const tables = inOrderOf(series, executor.run(step, [series])).map((table) => inStorageLayout(table, isKept));
  return createEmpty ? tables : tables.map((table) => table.inBatches(Batches.filling([table.length])));
}

/** The tables that have the keys of these series. */
function inOrderOf(series: readonly Table[], tables: readonly Table[]): readonly Table[] {
  if (series.length === tables.length && series.every(({ key }, index) => key.equals(tables[index].key))) return tables;
  const given = new Set(series);
  return collectByKey(series.concat(tables)).flatMap((group) => {
    const last = group[group.length - 1];
    return given.has(group[0]) && !given.has(last) ? last : [];
  });
}

function inStorageLayout({ columns, length }: Table, isKept: (column: Column) => boolean = () => true): Table {
  const ordered: Column[] = [];
  for (const label of LEADING_COLUMNS) {
    const column = findColumn(columns, label);
    if (column && isKept(column)) ordered.push(column);
  }
  for (const column of columns) if (isKept(column) && !ordered.includes(column)) ordered.push(column);
  return new Table(ordered.slice(), length);
}
