export { reply } from "./reply.js";
export { requests } from "./requests.js";
export { respond } from "./respond.js";
