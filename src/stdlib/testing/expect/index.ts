export { planner } from "./planner.js";
