/** A model is its four smoothing weights, its first level and trend, and then a factor for each step of a season. */
export const WEIGHT_COUNT = 4;
const FIRST_FACTOR = 6;

/** Room for the damping to the power of each step. A search projects many thousands of times, so it is reused. */
let powers = new Float64Array(0);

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
  // The damping to the power of a step's highest bit.
  let square = damping;
  let bit = 1;
  if (powers.length < series.length) powers = new Float64Array(series.length).fill(1);

  for (let step = 1; step < series.length; step++) {
    const previous = series[step - 1];
    const slot = season > 0 ? (2 * step - 2) % season : 0;
    const factor = season > 0 ? factors[slot] : 1;
    const nextFactor = season > 0 ? factors[(3 * step - 2) % season] : 1;
    const expected = level + damping * trend;
    const nextLevel = levelWeight * (previous / factor) + (1 - levelWeight) * expected;
    trend = trendWeight * (nextLevel - level) + (1 - trendWeight) * damping * trend;
    level = nextLevel;
    if (season > 0) factors[slot] = seasonWeight * (previous / expected) + (1 - seasonWeight) * factor;
    series[step] = (level + horizon * trend) * nextFactor;
    // Powers come from repeated squaring, which rounds as the reference does; `**` does not.
    if (step === 2 * bit) {
      bit = step;
      square *= square;
    }
    powers[step] = powers[step - bit] * square;
    horizon += powers[step];
  }
}

function clamp(weight: number): number {
  return Math.min(Math.max(weight, 0), 1);
}
