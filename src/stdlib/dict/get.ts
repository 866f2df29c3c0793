import { define } from "../../interpreter/define.js";

export const get = define({
  signature: "(default: A, dict: [B: A], key: B) => A where B: Comparable",
  summary: "The value of a key, or `default` if the key is absent or null.",
  call: (args) => args.dict.get(args.key) ?? args.default,
});
