export { full, inner, left, right, tables, time } from "./tables.js";
