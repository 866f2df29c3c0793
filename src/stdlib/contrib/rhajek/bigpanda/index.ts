export { defaultUrl, endpoint } from "./endpoint.js";
export { defaultTokenPrefix, sendAlert } from "./sendAlert.js";
export { statusFromLevel } from "./statusFromLevel.js";
