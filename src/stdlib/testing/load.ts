import { define } from "../../interpreter/define.js";

export const load = define({
  signature: "(<-tables: A) => A",
  summary: "Passes a testcase's input on. Set it to send that input through a store and back.",
  isOption: true,
  call: ({ tables }) => tables,
});
