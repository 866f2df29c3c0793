import { define } from "../../interpreter/define.js";
import { setColumns } from "../shared/setColumns.js";

export const set = define({
  signature: "(key: string, <-tables: stream[A], value: string) => stream[A] where A: Record",
  summary: "Gives a column one string on every row.",
  call: ({ tables, key, value }, context) =>
    context.transform(tables, (input) => setColumns(input, [{ label: key, type: "string", cell: value }])),
});
