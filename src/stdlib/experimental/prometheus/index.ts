export { histogramQuantile } from "./histogramQuantile.js";
export { scrape } from "./scrape.js";
