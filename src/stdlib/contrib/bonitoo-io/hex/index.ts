export { bytes, int, uint } from "./parse.js";
export { string } from "./string.js";
