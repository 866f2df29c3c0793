import { define } from "../../interpreter/define.js";
import { callOnEach } from "./callOnEach.js";

export const filter = define({
  signature: "(<-arr: [A], fn: (x: A) => bool) => [A]",
  summary: "Keeps the elements for which a function is true.",
  compiles: "fn",
  call({ arr, fn }) {
    const verdicts = callOnEach(fn, arr);
    return arr.filter((_, index) => verdicts[index] === true);
  },
});
