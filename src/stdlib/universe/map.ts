import { define } from "../../interpreter/define.js";
import { mapRows } from "../../interpreter/mapRows.js";
import { mergeByKey, splitByKey } from "../../tables/regroup.js";

export const map = define({
  signature: "(fn: (r: A) => B, ?mergeKey: bool, <-tables: stream[A]) => stream[B]",
  summary: "Replaces each row with what a function returns. Key columns that it returns stay in the key.",
  call: ({ tables, fn }, context) =>
    context.transform(tables, (input) => {
      const mapped = input
        .filter((table) => table.length > 0)
        .flatMap((table) => splitByKey(mapRows(fn, table), (column) => table.key.has(column.label)));
      return mergeByKey(mapped);
    }),
});
