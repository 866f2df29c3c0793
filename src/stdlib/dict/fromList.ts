import { define } from "../../interpreter/define.js";
import { Dictionary } from "../../values/dictionary.js";
import { Null } from "../../values/value.js";

export const fromList = define({
  signature: "(pairs: [{key: A, value: B}]) => [A: B] where A: Comparable",
  summary: "Makes a dictionary from records of `key` and `value`. The last value of a repeated key wins.",
  call: ({ pairs }) =>
    Dictionary.of(pairs.map((pair) => [pair.get("key") ?? Null.untyped, pair.get("value") ?? Null.untyped])),
});
