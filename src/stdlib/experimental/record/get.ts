import { define } from "../../../interpreter/define.js";

export const get = define({
  signature: "(r: B, key: string, default: A) => A where B: Record",
  summary: "The field of a record that a string names, or `default` if there is none.",
  call: (args) => args.r.get(args.key) ?? args.default,
});
