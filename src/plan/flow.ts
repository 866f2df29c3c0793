// The reference passes tables down a pipeline in parts, before they are finished, and that decides the order of
// tables and rows that a script sees. fluxtest runs one whole step at a time, and imitates those orders here.

import { flatMap } from "../base/flatMap.js";
import { collectByKey, mergeBatches, mergeWhatFits, sortByKey, typesCollide } from "../tables/regroup.js";
import type { Table } from "../tables/table.js";
import type { OperationKind } from "./operation.js";
import type { Plan, Step } from "./plan.js";
import type { Executor, Hazard, Inputs, Recipe, Stream } from "./stream.js";
import { closingTime, splitAtClosing } from "./windows/closingTime.js";

/** How a step takes part in that streaming. One with no flow waits for whole tables, and gets them in order of key. */
export interface Flow {
  /** After a step that "starts" it, tables stay in order of arrival through each that starts or "continues" it. */
  readonly streaming: "starts" | "continues" | "ends";
  /**
   * What it makes of one table, for a step that can take a table in parts. Between two such steps, parts that give a
   * column different types need not be merged, so `group() |> toFloat()` works on fields of several types.
   */
  readonly eachPart?: PartChange;
  /** Whether it may bring together parts that differ in this key column, which shows the order in which they arrived. */
  readonly gathersOver?: ((label: string) => boolean) | undefined;
  /** If it gives fewer tables than it gets, it has merged what the reference passes on as parts. */
  readonly mergesParts?: boolean;
  /** The reference discards rows from the parts before it merges them, and so can miss that their types collide. */
  readonly cutsParts?: boolean;
}

type PartChange = (table: Table) => readonly Table[];

/** Its tables stay in the order in which it made them. */
export const STARTS_FLOW: Flow = { streaming: "starts" };
/** It passes tables on as they arrive. */
export const CONTINUES_FLOW: Flow = { streaming: "continues" };
/** It takes tables as they arrive, and finishes them. */
export const ENDS_FLOW: Flow = { streaming: "ends" };

/** A step that changes rows without regard to other rows, and leaves them under their key. */
export function partwise(input: Stream, eachPart: PartChange): Recipe {
  return { inputs: [input], flow: { streaming: "continues", eachPart }, run: ([tables]) => flatMap(tables, eachPart) };
}

/** As `partwise`, for a step that can give rows another key. Tables that then share one are merged. */
export function regrouping(input: Stream, eachPart: PartChange, gathersOver?: Flow["gathersOver"]): Recipe {
  return {
    inputs: [input],
    flow: { streaming: "starts", eachPart, gathersOver },
    run: ([tables]) => mergeBatches(flatMap(tables, eachPart)),
  };
}

/** The flow of two steps that run as one. */
export function joinFlows(first: Flow | undefined, second: Flow | undefined): Flow | undefined {
  return second && (first?.streaming === "starts" ? STARTS_FLOW : { streaming: second.streaming });
}

/** The tables that one step made, in the order in which the next gets them. */
export function handOver(tables: readonly Table[], from: Flow | undefined, to: Flow | undefined): readonly Table[] {
  return from?.streaming === "starts" && !to ? sortByKey(tables) : tables;
}

/** Steps that hand on just the batches that they get. */
const RELABELLING: readonly OperationKind[] = ["drop", "duplicate", "keep", "rename"];

/** Only a source, a streaming step or a sort hands on an empty table as a batch. Any other hands on no batch of it. */
export function givesEmptyBatches(stream: Stream): boolean {
  let maker = stream;
  while (RELABELLING.includes(maker.operation.kind)) [maker] = maker.inputs;
  return maker.inputs.length === 0 || maker.recipe.flow !== undefined || maker.operation.kind === "sort";
}

/**
 * Follows the flows through one execution. The reference merges the parts of a regrouped table only for a step that
 * needs it whole. Merging at once is faster, and is done wherever that cannot be seen: where the parts agree on their
 * columns' types, and no later step shows their order.
 */
export class Flows {
  private readonly readWhole: Set<Step>;
  /** The reader that cuts a step's parts, where there is one. */
  private readonly cutters = new Map<Step, Step>();
  private readonly partReaders = new Map<Step, Step[]>();
  private readonly streamingReaders = new Map<Step, Step[]>();
  /** Steps that gather rows whose order of arrival was lost in a merge before them. */
  private readonly outOfOrder = new Set<Step>();
  private readonly leftInParts = new Set<Step>();
  private readonly unfinished = new Set<Step>();
  private readonly closingTimes = new Map<Step, bigint>();

  constructor({ steps, outputs }: Plan) {
    this.readWhole = new Set(outputs);
    for (const step of steps) {
      const { flow } = step.recipe;
      const continues = flow?.streaming === "continues" && this.unfinished.has(step.inputs[0]);
      if (flow?.streaming === "starts" || continues) this.unfinished.add(step);
      const closing = step.stream.as("union") && closingTime(step.stream);
      if (closing !== undefined) this.closingTimes.set(step, closing);
      for (const input of step.inputs) {
        if (flow && flow.streaming !== "ends")
          this.streamingReaders.set(input, [...(this.streamingReaders.get(input) ?? []), step]);
        if (flow?.cutsParts) this.cutters.set(input, step);
        if (!flow?.eachPart) this.readWhole.add(input);
        else this.partReaders.set(input, [...(this.partReaders.get(input) ?? []), step]);
      }
    }
  }

  /** A step's tables, in the order in which a reader, or else a result, gets them. */
  deliver(tables: readonly Table[], from: Step, to?: Step): readonly Table[] {
    const ordered = this.unfinished.has(from) && !to?.recipe.flow ? sortByKey(tables) : tables;
    const closing = this.closingTimes.get(from);
    if (closing === undefined) return ordered;
    const [early, late] = splitAtClosing(ordered, closing);
    // A reader with no table by then has none to pass on, and one that streams does not tell how far time has come.
    if (early.length > 0 && to?.inputs[0] === from && !to.recipe.flow && !to.stream.as("union"))
      this.closingTimes.set(to, closing);
    return [...early, ...late];
  }

  /** Runs a step. Several of its tables share a key only if all its readers can take parts. */
  run(step: Step, given: Inputs, executor: Executor): readonly Table[] {
    const inputs = this.outOfOrder.has(step) ? [executor.inOpenOrder(given[0], arrivalOrder(step))] : given;
    const { flow, run } = step.recipe;
    const mayGiveParts = flow?.streaming === "starts" || this.leftInParts.has(step.inputs[0]);
    if (!flow?.eachPart || !mayGiveParts) {
      const whole = run(inputs, executor);
      if (flow?.mergesParts && whole.length > 1 && whole.length < inputs[0].length) this.noteMerge(step, whole);
      return whole;
    }
    const parts = flatMap(inputs[0], flow.eachPart);
    if (this.readWhole.has(step)) {
      const cutter = this.cutters.get(step);
      if (cutter && collectByKey(parts).some(typesCollide)) executor.warn(unseenCollision(cutter));
      const whole = mergeBatches(parts);
      if (whole.length > 1 && whole.length < parts.length) this.noteMerge(step, whole, parts);
      return whole;
    }
    if (parts.length < 2) return parts;
    const tables =
      gatherers(step, parts[0], this.partReaders).length > 0 && isInterleaved(parts) ? parts : mergeWhatFits(parts);
    if (collectByKey(tables).length < tables.length) this.leftInParts.add(step);
    return tables;
  }

  private noteMerge(step: Step, [merged]: readonly Table[], parts?: readonly Table[]): void {
    const found = gatherers(step, merged, this.streamingReaders);
    if (found.length > 0 && (!parts || isInterleaved(parts)))
      for (const gatherer of found) this.outOfOrder.add(gatherer);
  }
}

/** The first steps that a step's parts reach, through these readers, which may bring together those of different keys. */
function gatherers(step: Step, { key }: Table, readers: ReadonlyMap<Step, readonly Step[]>): Step[] {
  const found: Step[] = [];
  const pending = [step];
  for (let next = pending.pop(); next; next = pending.pop()) {
    for (const reader of readers.get(next) ?? []) {
      const gathersOver = reader.recipe.flow?.gathersOver;
      if (gathersOver && key.labels.some(gathersOver)) found.push(reader);
      else if (reader.inputs.length === 1) pending.push(reader);
    }
  }
  return found;
}

function arrivalOrder({ stream: { call } }: Step): Hazard {
  return {
    code: "arrival-order",
    message:
      "the answer depends on the order of the rows that this step merges, which InfluxDB takes as they arrive, and not table by table",
    hint: 'after it, sort by enough columns to break every tie, as in sort(columns: ["_time", "_value"])',
    call,
  };
}

function unseenCollision({ stream: { call } }: Step): Hazard {
  return {
    code: "unseen-collision",
    message:
      "a column has two types in one table, which InfluxDB may miss here, since it cuts each buffer as it arrives",
    hint: "give the column one type first, as with toFloat(), or keep _field in the group key",
    call,
  };
}

/** Whether merging the parts that share a key would change the order of the rows. */
function isInterleaved(parts: readonly Table[]): boolean {
  return flatMap(collectByKey(parts), (group) => group).some((part, index) => part !== parts[index]);
}
