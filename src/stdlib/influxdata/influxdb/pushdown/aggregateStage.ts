import type { Stream } from "../../../../interpreter/stream.js";
import type { Column } from "../../../../tables/column.js";
import { Table } from "../../../../tables/table.js";
import { Duration } from "../../../../values/duration.js";
import { downsamplingOf, windowSettingsOf } from "../../../shared/time/downsampling.js";
import type { WindowSettings } from "../../../shared/time/windowing.js";
import { pending, type Stage } from "./stage.js";
import { checkReducible, type StoredReduction, storedReductionOf } from "./storedReduction.js";

const LEADING_COLUMNS = ["_start", "_stop", "_time", "_value"];

/**
 * Takes over an aggregate of each series, whole or by windows. The numbers are those of the steps in memory;
 * storage differs in its order of columns and of tables, and in how it refuses a type.
 */
export function aggregateStage(before: Stage, step: Stream): Stage | undefined {
  const whole = storedReductionOf(step);
  if (whole) return { run: () => step.plan.run([reducible(before, whole)]).map(inStorageLayout) };

  const downsampling = downsamplingOf(step);
  if (downsampling) {
    const { reducer, timeSrc, timeDst } = downsampling;
    const reduction = storedReductionOf(reducer);
    const usualTimes = (timeSrc === "_start" || timeSrc === "_stop") && timeDst === "_time";
    if (!reduction || !usualTimes || !isPlain(downsampling)) return undefined;
    return { run: () => downsample(reducible(before, reduction), step) };
  }

  const windows = windowSettingsOf(step);
  if (!windows || !isPlain(windows)) return undefined;
  return pending(before, step, (reducer) => {
    const reduction = storedReductionOf(reducer);
    const reduceWindows = (series: Table): Table[] =>
      reducer.plan.run([step.plan.run([[series]])]).map(inStorageLayout);
    return reduction && { run: () => reducible(before, reduction).flatMap(reduceWindows) };
  });
}

/** Storage knows only windows that tile time in UTC. */
function isPlain({ every, period, offset, location }: WindowSettings): boolean {
  const shift = location.get("offset");
  const isUtc = location.get("zone") === "UTC" && shift instanceof Duration && shift.isZero;
  return isUtc && every.equals(period) && !offset.isNegative;
}

function reducible(stage: Stage, reduction: StoredReduction): readonly Table[] {
  const tables = stage.run();
  for (const table of tables) checkReducible(reduction, table.column("_value") as Column);
  return tables;
}

function downsample(series: readonly Table[], step: Stream): Table[] {
  const byKey = new Map(step.plan.run([series]).map((table) => [table.key.id, table]));
  return series.flatMap(({ key }) => byKey.get(key.id) ?? []).map(inStorageLayout);
}

function inStorageLayout(table: Table): Table {
  const leading = LEADING_COLUMNS.flatMap((label) => table.column(label) ?? []);
  return new Table([...leading, ...table.columns.filter((column) => !leading.includes(column))], table.length);
}
