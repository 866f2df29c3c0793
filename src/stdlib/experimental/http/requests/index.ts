export { do, get, peek, post } from "../../../http/requests/index.js";
export { defaultConfig } from "./defaultConfig.js";
