import { collectByKey, mergeBatches, mergeWhatFits } from "../tables/regroup.js";
import type { Table } from "../tables/table.js";
import type { Step } from "./plan.js";

/**
 * The reference passes a regrouped table on in parts, and merges them only for a step that needs it whole. Merging
 * at once is faster, and is done here wherever that cannot be seen: where the parts agree on their columns' types,
 * and no later step shows their order. See `StreamPlan.eachPart`.
 */
export class PartsFlow {
  private readonly readWhole: Set<Step>;
  private readonly readInOrder = new Set<Step>();
  private readonly leftInParts = new Set<Step>();

  constructor(steps: readonly Step[], outputs: readonly Step[]) {
    this.readWhole = new Set(outputs);
    for (const step of steps.toReversed()) {
      const { eachPart, gathersParts } = step.stream.plan;
      if (!eachPart) for (const input of step.inputs) this.readWhole.add(input);
      else if (gathersParts || this.readInOrder.has(step)) this.readInOrder.add(step.inputs[0]);
    }
  }

  /** Runs a step. Several of its tables share a key only if all its readers can take parts. */
  run(step: Step, inputs: readonly (readonly Table[])[]): readonly Table[] {
    const { plan } = step.stream;
    const mayGiveParts = plan.streaming === "starts" || this.leftInParts.has(step.inputs[0]);
    if (!plan.eachPart || !mayGiveParts) return plan.run(inputs);
    const parts = inputs[0].flatMap(plan.eachPart);
    if (this.readWhole.has(step)) return mergeBatches(parts);
    const tables = this.readInOrder.has(step) && isInterleaved(parts) ? parts : mergeWhatFits(parts);
    if (collectByKey(tables).length < tables.length) this.leftInParts.add(step);
    return tables;
  }
}

/** Whether merging the parts that share a key would change the order of the rows. */
function isInterleaved(parts: readonly Table[]): boolean {
  return collectByKey(parts)
    .flat()
    .some((part, index) => part !== parts[index]);
}
