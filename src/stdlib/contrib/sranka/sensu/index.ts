export { endpoint } from "./endpoint.js";
export { event } from "./event.js";
export { toSensuName } from "./toSensuName.js";
