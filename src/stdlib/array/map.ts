import { define } from "../../interpreter/define.js";
import { callOnEach } from "./callOnEach.js";

export const map = define({
  signature: "(<-arr: [A], fn: (x: A) => B) => [B]",
  summary: "Gives what a function returns for each element.",
  compiles: "fn",
  call: ({ arr, fn }) => callOnEach(fn, arr),
});
