import { define } from "../../interpreter/define.js";

export const chain = define({
  signature: "(first: stream[A], second: stream[B]) => stream[B] where A: Record, B: Record",
  summary: "Runs one stream to its end at once, and gives the other.",
  call({ first, second }, context) {
    context.execute(first);
    return second;
  },
});
