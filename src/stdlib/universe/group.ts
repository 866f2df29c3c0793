import { define } from "../../interpreter/define.js";
import { mergeByKey, splitByKey } from "../../tables/regroup.js";
import { FluxError } from "../../values/fluxError.js";

export const group = define({
  signature: "(?columns: [string], ?mode: string, <-tables: stream[A]) => stream[A] where A: Record",
  summary: "Regroups rows by the given columns, or by all the others.",
  call({ tables, columns = [], mode = "by" }, context) {
    if (mode !== "by" && mode !== "except") throw new FluxError('invalid group mode: must be "by" or "except"');
    return context.transform(tables, (input) =>
      mergeByKey(
        input.flatMap((table) => splitByKey(table, ({ label }) => columns.includes(label) === (mode === "by"))),
      ),
    );
  },
});
