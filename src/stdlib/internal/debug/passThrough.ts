import { define } from "../../../interpreter/define.js";

export const pass = define({
  signature: "(<-tables: stream[A]) => stream[A] where A: Record",
  summary: "Passes tables on unchanged. No step is pushed into storage past it.",
  call: ({ tables }, context) => context.transform(tables, (input) => input),
});

export const opaque = define({
  signature: "(<-tables: stream[A]) => stream[B] where A: Record, B: Record",
  summary: "Passes tables on unchanged, and hides their columns from the type checker.",
  call: pass.call,
});

export const slurp = define({
  ...pass,
  signature: "(<-tables: stream[A]) => stream[A] where A: Record",
  summary: "Reads each table whole, and passes it on.",
});

export const sink = define({
  signature: "(<-tables: stream[A]) => stream[A] where A: Record",
  summary: "Reads its input and gives no tables.",
  call: ({ tables }, context) => context.transform(tables, () => []),
});
