export { disableLogicalRules, disablePhysicalRules } from "./options.js";
