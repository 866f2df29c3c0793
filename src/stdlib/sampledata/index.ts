export { bool, float, int, numericBool, string, uint } from "./samples.js";
export { start, stop } from "./sampleTables.js";
