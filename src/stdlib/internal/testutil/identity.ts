import { define } from "../../../interpreter/define.js";

export const yieldValue = define({
  signature: "(<-v: A) => A",
  summary: "Gives back its argument.",
  call: ({ v }) => v,
});

export const makeRecord = define({
  signature: "(o: A) => B where A: Record, B: Record",
  summary: "Gives back a record, and hides its fields from the type checker.",
  call: ({ o }) => o,
});
