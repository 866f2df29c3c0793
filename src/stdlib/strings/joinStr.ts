import { define } from "../../interpreter/define.js";
import { refuseArgument, refuseElement } from "./refusals.js";

export const joinStr = define({
  signature: "(arr: [string], v: string) => string",
  summary: "Joins strings, with `v` between them.",
  onMismatch: (mismatch) => (mismatch.name === "arr" ? refuseElement(mismatch.value) : refuseArgument(mismatch)),
  call({ arr, v }, context) {
    context.limit(
      "stringLength",
      arr.reduce((length, part) => length + part.length + v.length, -v.length),
    );
    return arr.join(v);
  },
});
