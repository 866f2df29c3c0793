export { endpoint } from "./endpoint.js";
export { message } from "./message.js";
