export { from, limits } from "./usage.js";
