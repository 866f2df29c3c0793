import { define } from "../../../../interpreter/define.js";
import { toText } from "../../../../values/convert.js";
import { FluxError } from "../../../../values/fluxError.js";
import { Dynamic, isNull, UInt } from "../../../../values/value.js";

export const string = define({
  signature: "(v: A) => string",
  summary: "Writes an int, a uint or bytes in hexadecimal, and other basic values as `string` does.",
  call({ v }) {
    if (typeof v === "bigint") return v.toString(16);
    if (v instanceof UInt) return v.value.toString(16);
    if (v instanceof Dynamic && !isNull(v)) throw new FluxError("cannot convert dynamic to string");
    return v instanceof Uint8Array ? Buffer.from(v).toString("hex") : toText(v);
  },
});
