export { filterFields, filterMeasurement } from "./filters.js";
export { fromRange, inBucket } from "./inBucket.js";
