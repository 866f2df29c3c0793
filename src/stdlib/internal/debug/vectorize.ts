import { defineConstant } from "../../../interpreter/define.js";

export const vectorize = defineConstant({
  signature: "bool",
  summary: "A switch of the reference's compiler. It changes nothing here.",
  isOption: true,
  value: false,
});
