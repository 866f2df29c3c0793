import { define } from "../../interpreter/define.js";
import { equal } from "../../values/equal.js";

export const contains = define({
  signature: "(set: [A], value: A) => bool where A: Nullable",
  summary: "Whether an array holds a value.",
  call: ({ set, value }) => set.some((element) => equal(element, value)),
});
