export { aggregateWindow } from "./aggregateWindow.js";
export { linearBins, logarithmicBins } from "./bins.js";
export { chandeMomentumOscillator } from "./chandeMomentumOscillator.js";
export { contains } from "./contains.js";
export { bool, bytes, duration, float, int, string, time, uint } from "./conversions.js";
export { toBool, toFloat, toInt, toText as toString, toTime, toUInt } from "./convertValues.js";
export { count } from "./count.js";
export { cov, pearsonr } from "./cov.js";
export { covariance } from "./covariance.js";
export { cumulativeSum } from "./cumulativeSum.js";
export { derivative } from "./derivative.js";
export { die } from "./die.js";
export { difference } from "./difference.js";
export { display } from "./display.js";
export { distinct } from "./distinct.js";
export { duplicate } from "./duplicate.js";
export { elapsed } from "./elapsed.js";
export { doubleEMA, exponentialMovingAverage, tripleEMA } from "./exponentialMovingAverage.js";
export { fill } from "./fill.js";
export { filter } from "./filter.js";
export { first, last } from "./firstLast.js";
export { group } from "./group.js";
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
export { hourSelection } from "./hourSelection.js";
export { increase } from "./increase.js";
export { inf } from "./inf.js";
export { integral } from "./integral.js";
export { join } from "./join.js";
export { kaufmansAMA } from "./kaufmansAMA.js";
export { kaufmansER } from "./kaufmansER.js";
export { drop, keep } from "./keep.js";
export { columns, keys } from "./keys.js";
export { keyValues } from "./keyValues.js";
export { length } from "./length.js";
export { limit } from "./limit.js";
export { map } from "./map.js";
export { mean } from "./mean.js";
export { max, min } from "./minMax.js";
export { mode } from "./mode.js";
export { movingAverage } from "./movingAverage.js";
export { now } from "./now.js";
export { pivot } from "./pivot.js";
export { median, quantile } from "./quantile.js";
export { range } from "./range.js";
export { reduce } from "./reduce.js";
export { relativeStrengthIndex } from "./relativeStrengthIndex.js";
export { rename } from "./rename.js";
export { sample } from "./sample.js";
export { set } from "./set.js";
export { skew } from "./skew.js";
export { sort } from "./sort.js";
export { spread } from "./spread.js";
export { stateCount, stateDuration, stateTracking } from "./stateTracking.js";
export { stddev } from "./stddev.js";
export { sum } from "./sum.js";
export { findColumn, findRecord, getColumn, getRecord, tableFind } from "./tableFind.js";
export { tail } from "./tail.js";
export { timedMovingAverage } from "./timedMovingAverage.js";
export { timeShift } from "./timeShift.js";
export { timeWeightedAvg } from "./timeWeightedAvg.js";
export { today } from "./today.js";
export { bottom, top } from "./topBottom.js";
export { tripleExponentialDerivative } from "./tripleExponentialDerivative.js";
export { truncateTimeColumn } from "./truncateTimeColumn.js";
export { union } from "./union.js";
export { unique } from "./unique.js";
export { window } from "./window.js";
export { yieldResult as yield } from "./yield.js";
