export { histogramQuantile } from "./histogramQuantile.js";
