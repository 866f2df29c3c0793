import type { CallContext } from "../../interpreter/callContext.js";
import { define } from "../../interpreter/define.js";
import type { FluxFunction } from "../../values/fluxFunction.js";
import type { FluxRecord } from "../../values/record.js";
import type { Value } from "../../values/value.js";

/** A function of `r` written in TypeScript, to pass where a script could pass its own. */
export function functionOfRow(context: CallContext, compute: (row: FluxRecord) => Value): FluxFunction {
  return context.functionOf(
    define({ signature: "(r: A) => B where A: Record", summary: "", call: ({ r }) => compute(r) }),
  );
}
