export { compile } from "./compile.js";
export { findString, findStringIndex, matchRegexpString } from "./find.js";
export { getString } from "./getString.js";
export { quoteMeta } from "./quoteMeta.js";
export { replaceAllString } from "./replaceAllString.js";
export { splitRegexp } from "./splitRegexp.js";
