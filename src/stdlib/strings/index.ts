export { equalFold, title, toLower, toTitle, toUpper } from "./changeCase.js";
export { isDigit, isLetter, isLower, isUpper } from "./characterClass.js";
export { compare } from "./compare.js";
export { joinStr } from "./joinStr.js";
export { repeat } from "./repeat.js";
export { replace, replaceAll } from "./replace.js";
export {
  containsAny,
  containsStr,
  countStr,
  hasPrefix,
  hasSuffix,
  index,
  indexAny,
  lastIndex,
  lastIndexAny,
} from "./search.js";
export { split, splitAfter, splitAfterN, splitN } from "./split.js";
export { strlen } from "./strlen.js";
export { substring } from "./substring.js";
export { trim, trimLeft, trimPrefix, trimRight, trimSpace, trimSuffix } from "./trim.js";
