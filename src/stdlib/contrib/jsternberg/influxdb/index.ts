export { mask as _mask } from "./mask.js";
export { from, select } from "./select.js";
