export { endpoint } from "./endpoint.js";
export { respondersToJSON } from "./respondersToJSON.js";
export { sendAlert } from "./sendAlert.js";
