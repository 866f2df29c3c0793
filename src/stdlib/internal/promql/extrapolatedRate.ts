import { define } from "../../../interpreter/define.js";
import { inSeconds, samplesOf } from "./samples.js";
import { boundOf } from "./seriesColumn.js";
import { summarise } from "./summarise.js";

/** A series is taken to reach a bound that is nearer than this many of its average steps. */
const REACH = 1.1;

export const extrapolatedRate = define({
  signature:
    "(?isCounter: bool, ?isRate: bool, <-tables: stream[{A with _start: time, _stop: time, _time: time, _value: float}]) => stream[{B with _value: float}]",
  summary: "Extrapolates the change of `_value` to each table's bounds, as PromQL's `rate`, `increase` and `delta` do.",
  call: ({ tables, isCounter = false, isRate = false }, context) =>
    summarise(context, tables, (table) => {
      const { times, values } = samplesOf(table);
      const [start, stop] = [boundOf(table, "_start"), boundOf(table, "_stop")];
      const last = values.length - 1;
      if (last < 1) return undefined;

      const change = values[last] - values[0] + (isCounter ? lostToResets(values) : 0);
      const covered = Number(times[last] - times[0]);
      const step = covered / last;
      const extension = (gap: number): number => (gap < step * REACH ? gap : step / 2);
      // A counter is not extrapolated to below zero.
      const sinceZero =
        isCounter && change > 0 && values[0] >= 0 ? covered * (values[0] / change) : Number.POSITIVE_INFINITY;
      const lead = Math.min(Number(times[0] - start), sinceZero);
      const total = change * ((covered + extension(lead) + extension(Number(stop - times[last]))) / covered);
      return isRate ? total / inSeconds(stop - start) : total;
    }),
});

function lostToResets(values: Float64Array): number {
  return values.reduce((lost, value, index) => (value < values[index - 1] ? lost + values[index - 1] : lost), 0);
}
