export { defaultURL, query } from "./query.js";
