export { any } from "./any.js";
export { get } from "./get.js";
