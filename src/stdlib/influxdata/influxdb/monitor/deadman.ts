import { define } from "../../../../interpreter/define.js";
import { addColumns } from "../../../shared/addColumns.js";
import { comparedColumn } from "../../../shared/comparedColumn.js";
import { max } from "../../../universe/minMax.js";

export const deadman = define({
  signature:
    "(t: A, <-tables: stream[{C with _time: B}]) => stream[{C with _time: B, dead: bool}] where A: Comparable, B: Comparable",
  summary: "Keeps the latest row of each table, and marks it `dead` if it is from before a time.",
  call: ({ tables, t: cutoff }, context) =>
    addColumns(context, context.pipe(max, { tables, column: "_time" }), (table) => [
      comparedColumn("dead", table.column("_time"), "<", cutoff),
    ]),
});
