import { rowPredicate } from "../../../../interpreter/rowPredicate.js";
import type { Stream } from "../../../../interpreter/stream.js";
import type { FluxFunction } from "../../../../values/fluxFunction.js";
import { aggregateStage } from "./aggregateStage.js";
import { filterStage } from "./filterStage.js";
import { groupStage } from "./groupStage.js";
import { indexStage } from "./indexStage.js";
import { type Read, readTables } from "./read.js";
import type { Stage } from "./stage.js";

/** A table for each series, in a range and after any number of filters. */
export function readStage(read: Read): Stage {
  const stage: Stage = {
    run: () => readTables(read),
    extend: (next) =>
      filtered(read, next) ??
      groupStage(read, stage, next) ??
      aggregateStage(stage, next) ??
      indexStage(read, stage, next),
  };
  return stage;
}

function filtered(read: Read, step: Stream): Stage | undefined {
  return filterStage(step, ({ conditions, rest }) => {
    const narrowed = { ...read, conditions: [...read.conditions, ...conditions] };
    if (!rest) return readStage(narrowed);
    return conditions.length > 0 ? finishedInMemory(narrowed, rest) : undefined;
  });
}

function finishedInMemory(read: Read, fn: FluxFunction): Stage {
  return {
    run: () =>
      readTables(read)
        .map((table) => table.filterRows(rowPredicate(fn, table, "failed to evaluate filter function")))
        .filter((table) => table.length > 0),
  };
}
