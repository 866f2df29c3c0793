export { asArray } from "./asArray.js";
export { dynamic } from "./dynamic.js";
export { isNotDistinct as _isNotDistinct } from "./isNotDistinct.js";
export { isType } from "./isType.js";
export { jsonEncode, jsonParse } from "./json.js";
