/** A model is its four smoothing weights, its first level and trend, and then a factor for each step of a season. */
export const WEIGHT_COUNT = 4;
const FIRST_FACTOR = 6;

/**
 * Fills `series` from its first value by the damped, multiplicative Holt-Winters recurrence. As in the
 * reference, each step is fed the previous estimate rather than an observation, and takes the seasonal
 * factors two at a time.
 */
export function project(model: readonly number[], series: Float64Array): void {
  const levelWeight = clamp(model[0]);
  const trendWeight = clamp(model[1]);
  const seasonWeight = clamp(model[2]);
  const damping = clamp(model[3]);
  let level = model[4];
  let trend = model[5];
  const season = model.length - FIRST_FACTOR;
  const factors = model.slice(FIRST_FACTOR);
  let horizon = damping;

  for (let step = 1; step < series.length; step++) {
    const previous = series[step - 1];
    const factor = season > 0 ? factors[(2 * step - 2) % season] : 1;
    const nextFactor = season > 0 ? factors[(3 * step - 2) % season] : 1;
    const expected = level + damping * trend;
    const nextLevel = levelWeight * (previous / factor) + (1 - levelWeight) * expected;
    trend = trendWeight * (nextLevel - level) + (1 - trendWeight) * damping * trend;
    level = nextLevel;
    if (season > 0)
      factors[(2 * step - 2) % season] = seasonWeight * (previous / expected) + (1 - seasonWeight) * factor;
    series[step] = (level + horizon * trend) * nextFactor;
    horizon += wholePower(damping, step);
  }
}

function clamp(weight: number): number {
  return Math.min(Math.max(weight, 0), 1);
}

/** By repeated squaring, which rounds as the reference does; `**` does not. */
function wholePower(base: number, exponent: number): number {
  let result = 1;
  for (let square = base, rest = exponent; rest > 0; square *= square, rest >>>= 1) if (rest & 1) result *= square;
  return result;
}
