import { define } from "../../interpreter/define.js";
import { refuseArguments } from "./refuseArguments.js";

export const getString = define({
  signature: "(r: regexp) => string",
  summary: "The text of a regular expression.",
  onMismatch: refuseArguments,
  call: ({ r }) => r.source,
});
