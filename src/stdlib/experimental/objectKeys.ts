import { define } from "../../interpreter/define.js";

export const objectKeys = define({
  signature: "(o: A) => [string] where A: Record",
  summary: "The labels of a record.",
  call: ({ o }) => o.labels,
});
