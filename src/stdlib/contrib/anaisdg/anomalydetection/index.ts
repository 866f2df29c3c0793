export { mad } from "./mad.js";
