import { define } from "../../interpreter/define.js";

export const remove = define({
  signature: "(dict: [A: B], key: A) => [A: B] where A: Comparable",
  summary: "A copy of a dictionary without one key.",
  call: ({ dict, key }) => dict.remove(key),
});
