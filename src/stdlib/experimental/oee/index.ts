export { APQ, computeAPQ } from "./apq.js";
