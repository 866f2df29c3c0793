export { aggregateWindow } from "./aggregateWindow.js";
export { hourSelection } from "./hourSelection.js";
export { range } from "./range.js";
export { timedMovingAverage } from "./timedMovingAverage.js";
export { timeShift } from "./timeShift.js";
export { today } from "./today.js";
export { truncateTimeColumn } from "./truncateTimeColumn.js";
export { window } from "./window.js";
