export { astFromJson } from "./astFromJson.js";
export { type AstJsonOptions, astToJson } from "./astToJson.js";
