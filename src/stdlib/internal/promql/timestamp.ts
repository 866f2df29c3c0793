import { define } from "../../../interpreter/define.js";
import { Column } from "../../../tables/column.js";
import { MILLISECOND } from "../../../values/duration.js";
import { FluxError } from "../../../values/fluxError.js";
import { describeColumns, seriesColumn } from "./seriesColumn.js";

export const timestamp = define({
  signature: "(<-tables: stream[{A with _value: float}]) => stream[{A with _value: float}]",
  summary: "Replaces `_value` with the row's `_time`, or else its `_stop`, in seconds since 1970, to the millisecond.",
  call: ({ tables }, context) =>
    context.eachTable(tables, (table) => {
      const label = ["_time", "_stop"].find((name) => table.column(name));
      if (!label)
        throw new FluxError(
          `neither "_time" nor "_stop" column not found (cols: ${describeColumns(table)})`,
          "unknown",
        );
      if (!table.column("_value")) throw new FluxError("value column not found: _value", "unknown");
      const times = seriesColumn(table, label, "time");
      const seconds = Float64Array.from(times.values(), (time) => Number(time / MILLISECOND) / 1000);
      return table.withColumn(Column.fromData("_value", "float", seconds, times.validity()));
    }),
});
