export { rate } from "./rate.js";
