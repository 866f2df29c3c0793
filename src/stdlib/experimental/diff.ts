import { define } from "../../interpreter/define.js";
import { diffTables } from "../shared/diffTables.js";

export const diff = define({
  signature: "(<-got: stream[A], want: stream[A]) => stream[{A with _diff: string}]",
  summary: "Lists the rows of each table that differs, marked `-` if only in want and `+` if only in got.",
  call: ({ got, want }, context) =>
    context.stream({ inputs: [want, got], run: ([wanted, found]) => diffTables(wanted, found) }),
});
