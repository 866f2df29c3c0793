import { type Bounds, intersect, isEmpty } from "../../values/bounds.js";
import { addDuration } from "../../values/time.js";
import type { Operation } from "../operation.js";
import { inputsFirst } from "../plan.js";
import type { Stream } from "../stream.js";

const NO_TIME: Bounds = { start: 0n, stop: 0n };

/**
 * The time that a stream covers. It comes from the plan, not from `_start` and `_stop`: `range` narrows it,
 * `timeShift` moves it, and a step with several inputs spans them all. Undefined if there is no `range`.
 * Call it while the stream runs, since relative times count from the `now` of that execution.
 */
export function streamBounds(stream: Stream): Bounds | undefined {
  const known = new Map<Stream, Bounds | undefined>();
  for (const step of inputsFirst([stream])) {
    const inputs = step.inputs.map((input) => known.get(input)).filter((bounds) => bounds !== undefined);
    const incoming = inputs.length === 0 ? undefined : inputs.reduce(span);
    known.set(step, boundsAfter(step.operation, incoming));
  }
  return known.get(stream);
}

function boundsAfter(operation: Operation, incoming: Bounds | undefined): Bounds | undefined {
  if (operation.kind === "range") {
    const own = operation.bounds();
    return incoming ? (intersect(own, incoming) ?? NO_TIME) : own;
  }
  if (operation.kind !== "timeShift" || !incoming) return incoming;
  const { duration } = operation;
  return { start: addDuration(incoming.start, duration), stop: addDuration(incoming.stop, duration) };
}

function span(left: Bounds, right: Bounds): Bounds {
  if (isEmpty(left) || isEmpty(right)) return NO_TIME;
  return {
    start: left.start < right.start ? left.start : right.start,
    stop: left.stop > right.stop ? left.stop : right.stop,
  };
}
