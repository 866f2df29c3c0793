export { defaultDisableWebPagePreview, defaultParseMode, defaultSilent, defaultURL } from "./defaults.js";
export { endpoint } from "./endpoint.js";
export { message } from "./message.js";
