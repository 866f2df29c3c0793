import { define } from "../../interpreter/define.js";
import { display as displayValue } from "../../values/display.js";

export const display = define({
  signature: "(v: A) => string",
  summary: "Shows any value as text.",
  call: ({ v }) => displayValue(v),
});
