export { add, scale, sub } from "./arithmetic.js";
export * from "./names.js";
export * from "./parts.js";
export { time } from "./time.js";
export { truncate } from "./truncate.js";
