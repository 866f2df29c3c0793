import { define } from "../../interpreter/define.js";
import { Time } from "../../values/time.js";

export const now = define({
  signature: "() => time",
  summary: "The time at which the script runs. Relative times count from it.",
  isOption: true,
  call: (_, context) => new Time(context.runtime.settings.now),
});
