export { sand, sclear, slshift, snot, sor, srshift, sxor } from "./signed.js";
export { uand, uclear, ulshift, unot, uor, urshift, uxor } from "./unsigned.js";
