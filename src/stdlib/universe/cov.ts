import { define } from "../../interpreter/define.js";
import { FluxRecord } from "../../values/record.js";
import { covariance } from "./covariance.js";
import { join } from "./join.js";

export const cov = define({
  signature: "(on: [string], ?pearsonr: bool, x: A, y: B) => stream[C] where C: Record",
  summary: "Joins two streams, and gives the covariance of their `_value` columns.",
  call({ x, y, on, pearsonr }, context) {
    const pairs = context.pipe(join, { tables: FluxRecord.of({ x, y }), on });
    return context.call(covariance, { tables: pairs, columns: ["_value_x", "_value_y"], pearsonr });
  },
});

export const pearsonr = define({
  signature: "(on: [string], x: A, y: B) => stream[C] where C: Record",
  summary: "Joins two streams, and gives the Pearson correlation of their `_value` columns.",
  call: (args, context) => context.call(cov, { ...args, pearsonr: true }),
});
