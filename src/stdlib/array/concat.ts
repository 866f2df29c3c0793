import { define } from "../../interpreter/define.js";

export const concat = define({
  signature: "(<-arr: [A], v: [A]) => [A]",
  summary: "Appends one array to another.",
  call({ arr, v }, context) {
    context.limit("arrayLength", arr.length + v.length);
    return arr.concat(v);
  },
});
