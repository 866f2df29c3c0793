export { naiveBayes } from "./naiveBayes.js";
