export { lastSuccess, lastSuccessTime } from "./lastSuccess.js";
