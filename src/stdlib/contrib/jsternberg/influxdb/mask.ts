import { define } from "../../../../interpreter/define.js";

export const mask = define({
  signature: "(columns: [string], <-tables: stream[A]) => stream[B] where A: Record, B: Record",
  summary: "Hides columns without regrouping.",
  call: ({ tables, columns }, context) =>
    context.eachTable(tables, (table) => table.selectColumns(({ label }) => !columns.includes(label))),
});
