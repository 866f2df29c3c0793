export { linearBins, logarithmicBins } from "./bins.js";
export { chandeMomentumOscillator } from "./chandeMomentumOscillator.js";
export { count } from "./count.js";
export { cov, pearsonr } from "./cov.js";
export { covariance } from "./covariance.js";
export { cumulativeSum } from "./cumulativeSum.js";
export { derivative } from "./derivative.js";
export { difference } from "./difference.js";
export { distinct } from "./distinct.js";
export { elapsed } from "./elapsed.js";
export { doubleEMA, exponentialMovingAverage, tripleEMA } from "./exponentialMovingAverage.js";
export { first, last } from "./firstLast.js";
export {
  highestAverage,
  highestCurrent,
  highestMax,
  lowestAverage,
  lowestCurrent,
  lowestMin,
} from "./highestLowest.js";
export { histogram } from "./histogram.js";
export { histogramQuantile } from "./histogramQuantile.js";
export { holtWinters } from "./holtWinters/holtWinters.js";
export { increase } from "./increase.js";
export { integral } from "./integral.js";
export { kaufmansAMA } from "./kaufmansAMA.js";
export { kaufmansER } from "./kaufmansER.js";
export { mean } from "./mean.js";
export { max, min } from "./minMax.js";
export { mode } from "./mode.js";
export { movingAverage } from "./movingAverage.js";
export { median, quantile } from "./quantile.js";
export { relativeStrengthIndex } from "./relativeStrengthIndex.js";
export { sample } from "./sample.js";
export { skew } from "./skew.js";
export { spread } from "./spread.js";
export { stddev } from "./stddev.js";
export { sum } from "./sum.js";
export { timeWeightedAvg } from "./timeWeightedAvg.js";
export { bottom, top } from "./topBottom.js";
export { tripleExponentialDerivative } from "./tripleExponentialDerivative.js";
export { unique } from "./unique.js";
