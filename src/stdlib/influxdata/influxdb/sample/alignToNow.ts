import { define } from "../../../../interpreter/define.js";
import { Duration } from "../../../../values/duration.js";
import { FluxError } from "../../../../values/fluxError.js";
import { timeShift } from "../../../universe/timeShift.js";

export const alignToNow = define({
  signature: "(<-tables: stream[A]) => stream[A] where A: Record",
  summary: "Shifts all times by one amount, so that the last row falls on now.",
  call({ tables }, context) {
    let latest: bigint | undefined;
    for (const table of context.execute(tables)) {
      const times = table.column("_time");
      const last = times?.is("time") && table.length > 0 ? times.at(table.length - 1) : null;
      if (last !== null && (latest === undefined || last > latest)) latest = last;
    }
    if (latest === undefined)
      throw new FluxError("unsupported binary expression int - invalid", "invalid", "no row has a _time to align");
    return context.pipe(timeShift, { tables, duration: new Duration(context.now - latest) });
  },
});
