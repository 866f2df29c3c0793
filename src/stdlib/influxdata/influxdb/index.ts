export { buckets } from "./buckets.js";
export { cardinality } from "./cardinality.js";
export { from } from "./from.js";
export { to } from "./to.js";
export { wideTo } from "./wideTo.js";
