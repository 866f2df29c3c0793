export { endpoint } from "./endpoint.js";
export { defaultURL, pushData, pushNote } from "./push.js";
