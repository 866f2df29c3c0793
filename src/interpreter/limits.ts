export { DEFAULT_LIMITS, enforceLimit, type Limits } from "../syntax/limits.js";
