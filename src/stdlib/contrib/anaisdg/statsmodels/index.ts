export { linearRegression } from "./linearRegression.js";
