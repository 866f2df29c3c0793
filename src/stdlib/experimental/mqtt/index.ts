export { publish } from "./publish.js";
export { to } from "./to.js";
