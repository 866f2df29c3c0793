import { define } from "../../interpreter/define.js";
import { Time } from "../../values/time.js";
import { truncate } from "../date/truncate.js";
import { ONE_DAY } from "../shared/time/calendarMoves.js";

export const today = define({
  signature: "() => time",
  summary: "The start of the day of `now()`, in the default location.",
  call: (_, context) => context.call(truncate, { t: new Time(context.now), unit: ONE_DAY }),
});
