import type { Stream } from "../../../../interpreter/stream.js";
import { reductionOf } from "../../../shared/reduction.js";
import { downsamplingOf } from "../../../shared/time/downsampling.js";
import { group } from "../../../universe/group.js";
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
  return {
    run: () => readGroups(read, labels).map(groupTable),
    extend(next) {
      const reduction = storedReductionOf(next);
      if (reduction && reduction !== "mean") {
        return { run: () => readGroups(read, labels).map((one) => reduceGroup(one, reduction, next)) };
      }
      if ((reductionOf(next) ?? downsamplingOf(next)?.reduction)?.kind !== "aggregate") return regroup(next);
      return { run: () => next.plan.run([readGroups(read, labels).map(withWholeKey)]) };
    },
  };
}
