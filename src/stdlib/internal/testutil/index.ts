export { fail } from "./fail.js";
export { makeRecord, yieldValue as yield } from "./identity.js";
export { makeAny } from "./makeAny.js";
