import { define } from "../../interpreter/define.js";
import { aggregateWindow } from "./aggregateWindow.js";
import { mean } from "./mean.js";

export const timedMovingAverage = define({
  signature:
    "(?column: string, every: duration, period: duration, <-tables: stream[A]) => stream[B] where A: Record, B: Record",
  summary: "Gives, at each step of `every`, the mean over the `period` before it.",
  call: (args, context) => context.pipe(aggregateWindow, { ...args, fn: context.functionOf(mean), createEmpty: false }),
});
