import { define } from "../../../interpreter/define.js";
import { display } from "../../../values/display.js";

/** Private by its name, but existing test suites call it. */
export const isNotDistinct = define({
  signature: "(a: A, b: B) => bool",
  summary: "Whether two values are displayed alike. Unlike `==`, it takes dynamic values and nulls.",
  call: ({ a, b }) => display(a) === display(b),
});
