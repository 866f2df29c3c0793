import { define } from "../../interpreter/define.js";
import { compareStrings } from "../../values/compareStrings.js";
import { refuseArgument } from "./refusals.js";

export const compare = define({
  signature: "(v: string, t: string) => int",
  summary: "Gives -1, 0 or 1 as `v` comes before, equals or comes after `t`, by bytes.",
  onMismatch: refuseArgument,
  call: ({ v, t }) => BigInt(compareStrings(v, t)),
});
