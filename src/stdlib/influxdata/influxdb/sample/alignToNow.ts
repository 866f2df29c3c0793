import { define } from "../../../../interpreter/define.js";
import { sortByKey } from "../../../../tables/regroup.js";
import { Duration } from "../../../../values/duration.js";
import { FluxError } from "../../../../values/fluxError.js";
import { Time } from "../../../../values/time.js";
import { last } from "../../../universe/firstLast.js";
import { keep } from "../../../universe/keep.js";
import { timeShift } from "../../../universe/timeShift.js";

export const alignToNow = define({
  signature: "(<-tables: stream[A]) => stream[A] where A: Record",
  summary: "Shifts all times by one amount, so that the last row falls on now.",
  call({ tables }, context) {
    const times = context.pipe(keep, { tables, columns: ["_time"] });
    const [lastRow] = sortByKey(context.execute(context.pipe(last, { tables: times, column: "_time" })));
    const anchor = lastRow?.length ? lastRow.column("_time")?.valueAt(0) : undefined;
    if (!(anchor instanceof Time))
      throw new FluxError("unsupported binary expression int - invalid", "invalid", "no row has a _time to align");
    return context.pipe(timeShift, { tables, duration: new Duration(context.now - anchor.nanoseconds) });
  },
});
