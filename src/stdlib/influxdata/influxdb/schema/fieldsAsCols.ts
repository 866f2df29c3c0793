import { define } from "../../../../interpreter/define.js";
import { pivot } from "../../../universe/pivot.js";

export const fieldsAsCols = define({
  signature: "(<-tables: stream[A]) => stream[B] where A: Record, B: Record",
  summary: "Gives each field a column, with a row for each time.",
  call: ({ tables }, context) =>
    context.pipe(pivot, { tables, rowKey: ["_time"], columnKey: ["_field"], valueColumn: "_value" }),
});
