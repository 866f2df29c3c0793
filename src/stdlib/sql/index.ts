export { from } from "./from.js";
export { to } from "./to.js";
