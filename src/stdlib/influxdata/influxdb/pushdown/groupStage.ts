import type { Stream } from "../../../../interpreter/streams/stream.js";
import type { Table } from "../../../../tables/table.js";
import { reductionOf } from "../../../shared/reduction.js";
import { labelValue } from "../../../shared/storage/seriesTable.js";
import { downsamplingOf } from "../../../shared/time/downsampling.js";
import { distinct } from "../../../universe/distinct.js";
import { filter } from "../../../universe/filter.js";
import { group } from "../../../universe/group.js";
import { keys } from "../../../universe/keys.js";
import { limit } from "../../../universe/limit.js";
import { reduce } from "../../../universe/reduce.js";
import { sort } from "../../../universe/sort.js";
import { judge } from "./condition.js";
import { isTrivialFilter } from "./filterSteps.js";
import type { Read } from "./read.js";
import { groupTable, readGroups, withWholeKey } from "./readGroups.js";
import { reduceGroup } from "./reduceGroup.js";
import { pending, type Stage } from "./stage.js";
import { storedReductionOf } from "./storedReduction.js";

/** Takes over a grouping by tags, and an aggregate after it. Of several groupings in a row only the last counts. */
export function groupStage(read: Read, ungrouped: Stage, step: Stream): Stage | undefined {
  const args = step.argumentsOf(group);
  if (!args) return undefined;
  const { columns = [], mode = "by" } = args;
  const regroup = (next: Stream): Stage | undefined => groupStage(read, ungrouped, next);
  if (mode !== "by" || columns.includes("_time") || columns.includes("_value"))
    return pending(ungrouped, step, regroup);

  const labels = [...new Set(columns)].filter((label) => label !== "_start" && label !== "_stop");
  const wholeKeys = (): Table[] => readGroups(read, labels).map(withWholeKey);
  const stage: Stage = {
    run: () => readGroups(read, labels).map(groupTable),
    extend(next) {
      if (isTrivialFilter(next)) return stage;
      const reduction = storedReductionOf(next);
      if (reduction && reduction !== "mean") {
        return { run: () => readGroups(read, labels).flatMap((one) => reduceGroup(one, reduction, next) ?? []) };
      }
      if (spellsOutKey(next)) return { run: () => next.plan.run([wholeKeys()]) };
      return regroup(next) ?? (lacksTag(read, labels) ? carryKey(stage, wholeKeys, next) : undefined);
    },
  };
  return stage;
}

/** Whether a step builds its columns from the group key, and not from the columns that it was given. */
function spellsOutKey(step: Stream): boolean {
  const reducer = downsamplingOf(step)?.reducer;
  if (reducer) return ["count", "mean", "sum"].includes(storedReductionOf(reducer) ?? "");
  return (
    reductionOf(step)?.kind === "aggregate" || [distinct, keys, reduce].some((builtin) => builtin === step.definition)
  );
}

function lacksTag({ series, conditions }: Read, labels: readonly string[]): boolean {
  return series.some(
    (one) =>
      labels.some((label) => labelValue(one, label) === "") && conditions.every((condition) => judge(condition, one)),
  );
}

/** Follows the steps that only choose rows, in case a later one spells out a key that has no column. */
function carryKey(before: Stage, wholeKeys: Stage["run"], step: Stream): Stage | undefined {
  if (![filter, limit, sort].some((builtin) => builtin === step.definition)) return undefined;
  const carried: Stage["run"] = () => step.plan.run([wholeKeys()]);
  const stage = pending(before, step, (next) =>
    spellsOutKey(next) ? { run: () => next.plan.run([carried()]) } : carryKey(stage, carried, next),
  );
  return stage;
}
