export { rdp } from "./rdp.js";
