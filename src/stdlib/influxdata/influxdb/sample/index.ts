export { alignToNow } from "./alignToNow.js";
export { data } from "./data.js";
export { list } from "./list.js";
