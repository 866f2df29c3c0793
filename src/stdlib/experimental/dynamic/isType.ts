import { refuseMismatch } from "../../../interpreter/builtinFunction.js";
import { define } from "../../../interpreter/define.js";
import { natureOf } from "../../../values/nature.js";
import { isNull } from "../../../values/value.js";

export const isType = define({
  signature: "(v: dynamic, type: string) => bool",
  summary: 'Whether a dynamic value holds the named type: a basic one, "array", "object", "dictionary" or "function".',
  onMismatch(mismatch) {
    return mismatch.name === "v" ? false : refuseMismatch(mismatch);
  },
  call: ({ v, type }) => !isNull(v) && natureOf(v.inner) === type,
});
