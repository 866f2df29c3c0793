import { define } from "../../interpreter/define.js";
import { count as universeCount } from "../universe/count.js";
import { integral as universeIntegral } from "../universe/integral.js";
import { mean as universeMean } from "../universe/mean.js";
import { mode as universeMode } from "../universe/mode.js";
import { quantile as universeQuantile } from "../universe/quantile.js";
import { skew as universeSkew } from "../universe/skew.js";
import { spread as universeSpread } from "../universe/spread.js";
import { stddev as universeStddev } from "../universe/stddev.js";
import { sum as universeSum } from "../universe/sum.js";

export const count = define({
  signature: "(<-tables: stream[{B with _value: A}]) => stream[{B with _value: int}]",
  summary: "Counts the rows of each table, nulls included.",
  call: (args, context) => context.call(universeCount, args),
});

export const sum = define({
  signature: "(<-tables: stream[{B with _value: A}]) => stream[{B with _value: A}] where A: Numeric",
  summary: "Adds up `_value` in each table.",
  call: (args, context) => context.call(universeSum, args),
});

export const mean = define({
  signature: "(<-tables: stream[{A with _value: float}]) => stream[{A with _value: float}]",
  summary: "Averages `_value` in each table.",
  call: (args, context) => context.call(universeMean, args),
});

export const mode = define({
  signature: "(<-tables: stream[{B with _value: A}]) => stream[{B with _value: A}]",
  summary: "Lists the most frequent values of `_value` in each table.",
  call: (args, context) => context.call(universeMode, args),
});

export const quantile = define({
  signature:
    "(?compression: float, ?method: string, q: float, <-tables: stream[{A with _value: float}]) => stream[{A with _value: float}]",
  summary: "Gives a quantile of `_value` in each table.",
  call: (args, context) => context.call(universeQuantile, args),
});

export const skew = define({
  signature: "(<-tables: stream[{A with _value: float}]) => stream[{A with _value: float}]",
  summary: "Gives the skewness of `_value` in each table.",
  call: (args, context) => context.call(universeSkew, args),
});

export const spread = define({
  signature: "(<-tables: stream[{B with _value: A}]) => stream[{B with _value: A}] where A: Numeric",
  summary: "Gives the distance between the least and the greatest `_value` in each table.",
  call: (args, context) => context.call(universeSpread, args),
});

export const stddev = define({
  signature: "(?mode: string, <-tables: stream[{A with _value: float}]) => stream[{A with _value: float}]",
  summary: "Gives the standard deviation of `_value` in each table.",
  call: (args, context) => context.call(universeStddev, args),
});

export const integral = define({
  signature:
    "(?interpolate: string, <-tables: stream[{B with _time: time, _value: A}], ?unit: duration) => stream[{B with _value: A}]",
  summary: "Gives the area under the curve of `_value` in each table.",
  call: (args, context) => context.call(universeIntegral, args),
});
