import { define } from "../../interpreter/define.js";

export const limit = define({
  signature: "(n: int, ?offset: int, <-tables: stream[A]) => stream[A]",
  summary: "Keeps the first n rows of each table, after skipping `offset` rows.",
  call: ({ tables, n, offset = 0n }, context) =>
    context.eachTable(tables, (table) => table.slice(Number(offset), Number(offset + n))),
});
