import { define } from "../../interpreter/define.js";
import { histogram as universeHistogram } from "../universe/histogram.js";
import { histogramQuantile as universeHistogramQuantile } from "../universe/histogramQuantile.js";

export const histogram = define({
  signature:
    "(bins: [float], ?normalize: bool, <-tables: stream[{A with _value: float}]) => stream[{A with _value: float, le: float}]",
  summary: "Counts, for each bound, the values of `_value` that are at most that bound.",
  call: (args, context) => context.call(universeHistogram, args),
});

export const histogramQuantile = define({
  signature:
    "(?minValue: float, ?quantile: float, <-tables: stream[{A with _value: float, le: float}]) => stream[{A with _value: float}]",
  summary: "Estimates a quantile from the cumulative histogram in `le` and `_value`.",
  call: (args, context) => context.call(universeHistogramQuantile, args),
});
