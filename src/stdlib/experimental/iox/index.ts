export { from, sql } from "./read.js";
export { sqlInterval } from "./sqlInterval.js";
