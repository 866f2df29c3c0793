import { define, defineConstant } from "../../../../interpreter/define.js";
import { Duration } from "../../../../values/duration.js";
import { FluxError } from "../../../../values/fluxError.js";
import { natureOf } from "../../../../values/nature.js";
import { addDuration, Time } from "../../../../values/time.js";
import { Null } from "../../../../values/value.js";

export const lastSuccessTime = defineConstant({
  signature: "time",
  summary: "When the task last ran with success. It is null before the first time.",
  isOption: true,
  value: Null.untyped,
});

export const lastSuccess = define({
  signature: "(orTime: A) => time where A: Timeable",
  summary: "When the task last ran with success, or the given time if it never has.",
  call({ orTime }, context) {
    const fallback = orTime instanceof Duration ? new Time(addDuration(context.now, orTime)) : orTime;
    if (!(fallback instanceof Time)) {
      throw new FluxError(`keyword argument "orTime" should be a time or duration, but got ${natureOf(orTime)}`);
    }
    const last = context.option(lastSuccessTime);
    return last instanceof Null ? fallback : last;
  },
});
