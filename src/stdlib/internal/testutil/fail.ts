import { define } from "../../../interpreter/define.js";
import { FluxError } from "../../../values/fluxError.js";

export const fail = define({
  signature: "() => bool",
  summary: "Fails, to show whether an expression is evaluated.",
  call() {
    throw new FluxError("fail", "aborted");
  },
});
