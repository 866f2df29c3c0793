import { define } from "../../../interpreter/define.js";
import { inSeconds, samplesOf } from "./samples.js";
import { summarise } from "./summarise.js";

export const instantRate = define({
  signature: "(?isRate: bool, <-tables: stream[{A with _time: time, _value: float}]) => stream[{B with _value: float}]",
  summary: "Gives the change between the last two samples of each table, as PromQL's `irate` and `idelta` do.",
  call: ({ tables, isRate = false }, context) =>
    summarise(context, tables, (table) => {
      const { times, values } = samplesOf(table);
      const last = values.length - 1;
      if (last < 1 || times[last] === times[last - 1]) return undefined;
      const change = values[last] - values[last - 1];
      // In a rate, a fall is a counter that started again from zero.
      return isRate ? (change < 0 ? values[last] : change) / inSeconds(times[last] - times[last - 1]) : change;
    }),
});
