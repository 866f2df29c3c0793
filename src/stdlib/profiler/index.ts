export { enabledProfilers } from "./enabledProfilers.js";
