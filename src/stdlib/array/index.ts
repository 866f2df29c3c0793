export { concat } from "./concat.js";
export { filter } from "./filter.js";
export { from } from "./from.js";
export { map } from "./map.js";
