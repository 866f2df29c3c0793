export { isNumeric } from "./isNumeric.js";
export { isType } from "./isType.js";
