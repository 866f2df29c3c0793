export { endpoint } from "./endpoint.js";
export { discordURL, send } from "./send.js";
