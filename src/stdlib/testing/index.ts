export { assertEmpty } from "./assertEmpty.js";
export { assertEquals } from "./assertEquals.js";
export { assertEqualValues } from "./assertEqualValues.js";
export { diff } from "./diff.js";
export { load } from "./load.js";
export { shouldError } from "./shouldError.js";
export { tags } from "./tags.js";
