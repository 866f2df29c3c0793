export { filter } from "./filter.js";
export { group } from "./group.js";
export { limit } from "./limit.js";
