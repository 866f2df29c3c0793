export { to } from "./to.js";
