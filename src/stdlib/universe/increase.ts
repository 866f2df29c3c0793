import { define } from "../../interpreter/define.js";
import { cumulativeSum } from "./cumulativeSum.js";
import { difference } from "./difference.js";

export const increase = define({
  signature: "(?columns: [string], <-tables: stream[A]) => stream[B] where A: Record, B: Record",
  summary: "Gives how much counters have grown since the first row, allowing for resets to zero.",
  call({ tables, columns }, context) {
    const rises = context.pipe(difference, { tables, columns, nonNegative: true, keepFirst: true, initialZero: true });
    return context.call(cumulativeSum, { tables: rises, columns });
  },
});
