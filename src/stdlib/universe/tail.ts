import { define } from "../../interpreter/define.js";
import { sortByKey } from "../../tables/regroup.js";
import { FluxError } from "../../values/fluxError.js";

export const tail = define({
  signature: "(n: int, ?offset: int, <-tables: stream[A]) => stream[A]",
  summary: "Keeps the last n rows of each table, before its last `offset` rows.",
  call({ tables, n, offset = 0n }, context) {
    if (offset < 0n) throw new FluxError(`tail offset cannot be negative (${offset})`);
    return context.transform(tables, (input) =>
      sortByKey(input).map((table) => {
        const end = table.length - Number(offset);
        return table.unbatched().slice(end - Number(n), end);
      }),
    );
  },
});
