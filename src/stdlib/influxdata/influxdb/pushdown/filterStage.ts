import type { Stream } from "../../../../interpreter/stream.js";
import { filter } from "../../../universe/filter.js";
import { type SplitPredicate, splitPredicate } from "./splitPredicate.js";
import type { Stage } from "./stage.js";

/** The stage that `build` makes of a step's predicate, if the step is a filter that storage may see. */
export function filterStage(step: Stream, build: (split: SplitPredicate) => Stage | undefined): Stage | undefined {
  const args = step.argumentsOf(filter);
  return args && args.onEmpty !== "keep" ? build(splitPredicate(args.fn)) : undefined;
}
