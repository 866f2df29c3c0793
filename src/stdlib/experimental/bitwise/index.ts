export * from "../../bitwise/index.js";
