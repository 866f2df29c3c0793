import { define } from "../../../interpreter/define.js";
import { quantile as universeQuantile } from "../../universe/quantile.js";
import { summarise } from "./summarise.js";

export const quantile = define({
  signature: "(?method: string, q: float, <-tables: stream[A]) => stream[A] where A: Record",
  summary: "Gives a quantile of `_value` in each table, or an infinity if `q` is out of range, as PromQL does.",
  call({ tables, q: share, method = "exact_mean" }, context) {
    if (share >= 0 && share <= 1) return context.call(universeQuantile, { tables, q: share, method });
    return summarise(context, tables, () => (share < 0 ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY));
  },
});
