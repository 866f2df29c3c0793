import { define } from "../../interpreter/define.js";

export const preview = define({
  signature: "(?nrows: int, ?ntables: int, <-tables: stream[A]) => stream[A] where A: Record",
  summary: "Keeps the first few rows of the first few tables, five of each by default.",
  call: ({ tables, nrows = 5n, ntables = 5n }, context) =>
    context.transform(tables, (input) => input.slice(0, Number(ntables)).map((table) => table.slice(0, Number(nrows)))),
});
