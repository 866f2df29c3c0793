import { defineConstant } from "../../interpreter/define.js";

export const tags = defineConstant({
  signature: "[A]",
  summary: "The tags that `--tags` must all name for a testcase to run.",
  isOption: true,
  value: [],
});
