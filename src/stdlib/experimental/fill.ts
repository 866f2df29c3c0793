import { define } from "../../interpreter/define.js";
import { fill as fillColumn } from "../universe/fill.js";

export const fill = define({
  signature: "(<-tables: stream[{B with _value: A}], ?usePrevious: bool, ?value: A) => stream[{B with _value: A}]",
  summary: "Replaces the nulls in `_value` with a value, or with the last cell that is not null.",
  call: (args, context) => context.call(fillColumn, args),
});
