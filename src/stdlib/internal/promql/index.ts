export { join } from "../../experimental/join.js";
export { changes, resets } from "./changes.js";
export {
  promqlDayOfMonth,
  promqlDayOfWeek,
  promqlDaysInMonth,
  promqlHour,
  promqlMinute,
  promqlMonth,
  promqlYear,
} from "./dateParts.js";
export { emptyTable } from "./emptyTable.js";
export { extrapolatedRate } from "./extrapolatedRate.js";
export { holtWinters } from "./holtWinters.js";
export { instantRate } from "./instantRate.js";
export { labelReplace } from "./labelReplace.js";
export { linearRegression } from "./linearRegression.js";
export { promHistogramQuantile } from "./promHistogramQuantile.js";
export { quantile } from "./quantile.js";
export { timestamp } from "./timestamp.js";
