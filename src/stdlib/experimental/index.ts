export { catchError as catch } from "./catch.js";
export { diff } from "./diff.js";
