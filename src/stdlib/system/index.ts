import { define } from "../../interpreter/define.js";
import { Time } from "../../values/time.js";

export const time = define({
  signature: "() => time",
  summary: "What the clock reads, whatever `option now` says. In a test the clock stands still.",
  call: (_, context) => new Time(context.host.clock),
});
