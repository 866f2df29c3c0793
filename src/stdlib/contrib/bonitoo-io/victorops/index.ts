export { alert } from "./alert.js";
export { endpoint } from "./endpoint.js";
