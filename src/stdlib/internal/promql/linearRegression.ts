import { define } from "../../../interpreter/define.js";
import { inSeconds, samplesOf } from "./samples.js";
import { boundOf } from "./seriesColumn.js";
import { summarise } from "./summarise.js";

export const linearRegression = define({
  signature:
    "(?fromNow: float, ?predict: bool, <-tables: stream[{A with _stop: time, _time: time, _value: float}]) => stream[{B with _value: float}]",
  summary: "Fits a line to each table, and gives its slope per second or its height some seconds after `_stop`.",
  call: ({ tables, predict = false, fromNow = 0 }, context) =>
    summarise(context, tables, (table) => {
      const { times, values } = samplesOf(table);
      const stop = boundOf(table, "_stop");
      const count = values.length;
      if (count < 2) return undefined;

      const seconds = Array.from(times, (time) => inSeconds(time - (predict ? stop : times[0])));
      const total = (term: (index: number) => number): number =>
        seconds.reduce((sum, _, index) => sum + term(index), 0);
      const totalSeconds = total((index) => seconds[index]);
      const totalValue = total((index) => values[index]);
      const covariation = total((index) => seconds[index] * values[index]) - (totalSeconds * totalValue) / count;
      const variation = total((index) => seconds[index] * seconds[index]) - (totalSeconds * totalSeconds) / count;
      const slope = covariation / variation;
      return predict ? slope * fromNow + (totalValue / count - (slope * totalSeconds) / count) : slope;
    }),
});
