import { sortByKey } from "../../tables/regroup.js";
import { define } from "../../interpreter/define.js";

export const tail = define({
  signature: "(n: int, ?offset: int, <-tables: stream[A]) => stream[A]",
  summary: "Keeps the last n rows of each table, before its last `offset` rows.",
  call: ({ tables, n, offset = 0n }, context) =>
    context.transform(tables, (input) => sortByKey(input).map((table) => {
      const end = table.length - Number(offset);
      return table.slice(end - Number(n), end); })),
});
