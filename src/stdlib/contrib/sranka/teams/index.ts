export { endpoint } from "./endpoint.js";
export { message, summaryCutoff } from "./message.js";
