export { defaultAPI, defaultURL, queryRange as query_range } from "./queryRange.js";
