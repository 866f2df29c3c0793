import { define } from "../../../interpreter/define.js";
import { aggregateWindow } from "../../universe/aggregateWindow.js";
import { derivative } from "../../universe/derivative.js";
import { group } from "../../universe/group.js";
import { mean } from "../../universe/mean.js";
import { sum } from "../../universe/sum.js";
import { group as extendGroup } from "../group.js";

export const rate = define({
  signature:
    "(every: duration, ?groupColumns: [string], <-tables: stream[A], ?unit: duration) => stream[B] where A: Record, B: Record",
  summary: "Gives each window's mean rate of increase, added up over the series of each group.",
  call({ tables, every, groupColumns = [], unit }, context) {
    const sumOfMeans = define({
      signature: "(<-tables: stream[A]) => stream[B]",
      summary: "Adds up the means of the series in each group and window.",
      call(windows) {
        const grouped = context.pipe(group, { tables: context.pipe(mean, windows), columns: groupColumns });
        const perWindow = context.pipe(extendGroup, { tables: grouped, columns: ["_start", "_stop"], mode: "extend" });
        return context.pipe(sum, { tables: perWindow });
      },
    });
    const rates = context.pipe(derivative, { tables, nonNegative: true, unit });
    return context.pipe(aggregateWindow, { tables: rates, every, fn: context.functionOf(sumOfMeans) });
  },
});
