import { define } from "../../interpreter/define.js";

export const length = define({
  signature: "(<-arr: [A]) => int",
  summary: "The number of elements in an array.",
  call: ({ arr }) => BigInt(arr.length),
});
