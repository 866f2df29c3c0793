export { sqlInterval } from "./sqlInterval.js";
export { from, sql } from "./read.js";
