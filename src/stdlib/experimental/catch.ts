import { define } from "../../interpreter/define.js";
import { ERROR_CODES, FluxError } from "../../values/fluxError.js";
import { FluxRecord } from "../../values/record.js";
import { Null, UInt } from "../../values/value.js";

export const catchError = define({
  signature: "(fn: () => A) => {code: uint, msg: string, value: A}",
  summary: "Calls a function, and gives its value or the code and message of its error.",
  call({ fn }, { runtime }) {
    try {
      return FluxRecord.of({ value: runtime.callCatching(fn), code: Null.of.uint, msg: Null.of.string });
    } catch (error) {
      // Timeouts, limits, sandbox refusals and our own faults are other classes, and must end the testcase.
      if (!(error instanceof FluxError)) throw error;
      const code = new UInt(BigInt(ERROR_CODES[error.code]));
      return FluxRecord.of({ value: Null.untyped, code, msg: error.referenceMessage });
    }
  },
});
