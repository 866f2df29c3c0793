export { assertMatches } from "./assertMatches.js";
export { shouldErrorWithCode } from "./shouldErrorWithCode.js";
