import { define } from "../../interpreter/define.js";
import { FluxError } from "../../values/fluxError.js";
import { refuseArgument } from "./refusals.js";

export const repeat = define({
  signature: "(v: string, i: int) => string",
  summary: "A string repeated `i` times.",
  onMismatch: refuseArgument,
  call({ v, i }, context) {
    if (i < 0n) throw new FluxError("strings: negative Repeat count", "internal");
    context.limit("stringLength", BigInt(v.length) * i);
    return v === "" ? v : v.repeat(Number(i));
  },
});
