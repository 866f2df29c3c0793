export { peek } from "./peek.js";
export { defaultConfig, get, post, send as do } from "./send.js";
