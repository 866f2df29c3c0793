export { endpoint } from "./endpoint.js";
export { defaultURL, message } from "./message.js";
export { validateColorString } from "./validateColorString.js";
