export { alert, defineCheck } from "./alert.js";
export { deadman } from "./deadman.js";
export { groupBy } from "./groupBy.js";
export { join } from "./join.js";
export { compute, select, selectWindow } from "./select.js";
