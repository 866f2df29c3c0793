import { define } from "../../interpreter/define.js";
import { sortTable } from "../../tables/sortRows.js";
import { limit } from "./limit.js";

export const sort = define({
  signature: "(?columns: [string], ?desc: bool, <-tables: stream[A]) => stream[A] where A: Record",
  summary: "Orders the rows of each table. Nulls come first either way, and ties keep their order.",
  call: ({ tables, columns = ["_value"], desc = false }, context) =>
    context.stream({
      inputs: [tables],
      run: ([input]) => input.map((table) => sortTable(table, columns, desc)),
      absorb(next) {
        const { n, offset = 0n } = next.argumentsOf(limit) ?? {};
        if (n === undefined || n <= 0n || offset !== 0n) return undefined;
        return next.replanned({
          inputs: [tables],
          run: ([input]) => input.map((table) => sortTable(table, columns, desc, Number(n))),
        });
      },
    }),
});
