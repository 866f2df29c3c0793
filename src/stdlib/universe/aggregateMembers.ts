export { count } from "./count.js";
export { distinct } from "./distinct.js";
export { first, last } from "./firstLast.js";
export { mean } from "./mean.js";
export { max, min } from "./minMax.js";
export { sum } from "./sum.js";
export { unique } from "./unique.js";
