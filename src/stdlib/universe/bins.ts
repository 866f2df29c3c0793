import type { CallContext } from "../../interpreter/callContext.js";
import { define } from "../../interpreter/define.js";
import { FluxError } from "../../values/fluxError.js";

export const linearBins = define({
  signature: "(count: int, ?infinity: bool, start: float, width: float) => [float]",
  summary: "Lists evenly spaced bounds for a histogram, followed by infinity unless that is turned off.",
  call: (args, context) => listBins(args, (bound) => bound + args.width, context),
});

export const logarithmicBins = define({
  signature: "(count: int, factor: float, ?infinity: bool, start: float) => [float]",
  summary: "Lists bounds for a histogram that grow by a factor, followed by infinity unless that is turned off.",
  call: (args, context) => listBins(args, (bound) => bound * args.factor, context),
});

interface Bins {
  readonly start: number;
  readonly count: bigint;
  readonly infinity?: boolean | undefined;
}

function listBins(
  { start, count, infinity = true }: Bins,
  next: (bound: number) => number,
  context: CallContext,
): number[] {
  if (count < 0n) throw new FluxError(`count must not be negative, but was ${count}`);
  context.limit("arrayLength", count);
  const bounds: number[] = [];
  for (let bound = start; bounds.length < count; bound = next(bound)) bounds.push(bound);
  if (infinity) bounds.push(Number.POSITIVE_INFINITY);
  return bounds;
}
