import { define } from "../../../interpreter/define.js";
import { Column } from "../../../tables/column.js";
import { Table } from "../../../tables/table.js";
import { fromCivilTime } from "../../../values/time.js";

export const emptyTable = define({
  signature: "() => stream[{_start: time, _stop: time, _time: time, _value: float}]",
  summary: "Gives one table with no rows.",
  call: (_, context) =>
    context.source(() => {
      // The reference's bounds are the start of year 1, which wraps around in 64 bits.
      const bound = fromCivilTime({ year: 1, month: 1, day: 1, hour: 0, minute: 0, second: 0, nanosecond: 0 });
      const key = ["_start", "_stop"].map((label) => Column.key(label, "time", bound, 0));
      return [new Table([...key, Column.fromCells("_time", "time", []), Column.fromCells("_value", "float", [])])];
    }),
});
