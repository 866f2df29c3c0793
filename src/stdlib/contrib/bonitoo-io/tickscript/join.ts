import { define } from "../../../../interpreter/define.js";
import { extendKey } from "../../../influxdata/influxdb/monitor/statusColumns.js";
import { addColumns, constantColumn } from "../../../shared/addColumns.js";
import { join as joinStreams } from "../../../universe/join.js";

export const join = define({
  signature:
    "(measurement: A, ?on: [string], tables: B) => stream[{C with _measurement: A}] where B: Record, C: Record",
  summary: "Joins two streams, on time unless told otherwise, into a new measurement.",
  call({ tables, on = ["_time"], measurement }, context) {
    const joined = context.pipe(joinStreams, { tables, on });
    const named = addColumns(context, joined, (table) => [constantColumn("_measurement", measurement, table)]);
    return extendKey(context, named, ["_measurement"]);
  },
});
