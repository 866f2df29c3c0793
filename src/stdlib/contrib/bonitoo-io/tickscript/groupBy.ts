import { define } from "../../../../interpreter/define.js";
import { extendKey } from "../../../influxdata/influxdb/monitor/statusColumns.js";
import { group } from "../../../universe/group.js";

export const groupBy = define({
  signature: "(columns: [string], <-tables: stream[A]) => stream[A] where A: Record",
  summary: "Groups by the given columns and by measurement.",
  call: (args, context) => extendKey(context, context.pipe(group, args), ["_measurement"]),
});
