export { aggregateWindow } from "./aggregateWindow.js";
export { range } from "./range.js";
export { timedMovingAverage } from "./timedMovingAverage.js";
export { timeShift } from "./timeShift.js";
export { window } from "./window.js";
