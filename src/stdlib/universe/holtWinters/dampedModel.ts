// Exponential smoothing with a level, a trend (Holt 1957), multiplicative seasons (Winters 1960) and damping
// (Gardner and McKenzie 1985), fitted by least squares. Production departs from the textbook in three ways,
// marked below, and a forecast must too. The search amplifies rounding, so sums and products that are equal on
// paper are not interchangeable here: these are the forms that give the reference's digits.
import { FluxError } from "../../../values/fluxError.js";
import { type Coordinates, nelderMead, type Vertex } from "./nelderMead.js";

/** One for each interval, and null where it had no value. The first is never null. */
export type Observations = readonly (number | null)[];

export interface Forecast {
  /** An estimate for each observation, and then those for the future. */
  readonly series: Float64Array;
  /** The sum of squared differences from the observations. */
  readonly error: number;
}

/** A model is the point (alpha, beta, gamma, phi, level, trend, ...seasonal factors). */
const FIRST_FACTOR = 6;
const GUESSES = [0.3, 0.7];
const STARTING_WEIGHTS = GUESSES.flatMap((alpha) =>
  GUESSES.flatMap((beta) => GUESSES.flatMap((gamma) => GUESSES.map((phi) => [alpha, beta, gamma, phi]))),
);

/** Looks `count` intervals ahead, or gives nothing if there are too few observations. A `season` of 0 is none. */
export function forecast(observed: Observations, count: number, season: number): Forecast {
  if (count <= 0 || observed.length < Math.max(season, 2)) return { series: new Float64Array(), error: 0 };
  const first = observed[0] ?? 0;
  const fitting = roomFor(observed.length, season);
  const errorOf = (model: Coordinates): number => squaredError(estimate(model, first, fitting), observed);
  const state = season === 0 ? [first / 2, ((observed[1] ?? first) - first) / 2] : seasonalState(observed, season);
  const best = STARTING_WEIGHTS.map((weights) => searchFrom([...weights, ...state], errorOf)).reduce((winner, fit) =>
    fit.cost < winner.cost ? fit : winner,
  );
  return { series: estimate(best.point, first, roomFor(observed.length + count, season)), error: best.cost };
}

/** The first season's mean, the mean slope from it to the second, and each of its values as a share of that mean. */
function seasonalState(observed: Observations, season: number): number[] {
  const opening = observed.slice(0, season);
  const rises = opening.map((value, place) => (value === null ? 0 : (observed[season + place] ?? value) - value));
  const level = weightedSum(opening, 1 / season);
  const trend = weightedSum(rises, 1 / (season * season));
  return [level, trend, ...opening.map((value) => (value === null ? 1 : value / level))];
}

function weightedSum(values: Observations, share: number): number {
  return values.reduce<number>((total, value) => total + share * (value ?? 0), 0);
}

function searchFrom(point: Coordinates, errorOf: (model: Coordinates) => number): Vertex {
  const cost = errorOf(point);
  if (Number.isFinite(cost)) return nelderMead(errorOf, { point, cost });
  throw new FluxError(
    "cannot fit a model: the values are too large, or the first season has a zero or a mean of zero",
    "invalid",
    "The reference crashes on this series. Scale or shift the values, or leave out `seasonality`.",
  );
}

/** A search estimates a hundred thousand times, so it keeps these arrays. */
type Room = Readonly<Record<"series" | "powers" | "factors", Float64Array>>;

function roomFor(steps: number, season: number): Room {
  return { series: new Float64Array(steps), powers: new Float64Array(steps), factors: new Float64Array(season) };
}

/** Fills `series` with what a model gives from the first observation alone. */
function estimate(model: Coordinates, first: number, { series, powers, factors }: Room): Float64Array {
  const alpha = weight(model[0]);
  const beta = weight(model[1]);
  const gamma = weight(model[2]);
  const phi = weight(model[3]);
  const season = factors.length;
  for (let place = 0; place < season; place++) factors[place] = model[FIRST_FACTOR + place];
  fillWithPowers(powers, phi);
  let level = model[4];
  let trend = model[5];
  let reach = phi;
  series[0] = first;
  for (let step = 1; step < series.length; step++) {
    // Departure: the model is fed its own last estimate, not an observation.
    const fed = series[step - 1];
    // Departure: the textbook moves through the season one place at a time.
    const place = season && (2 * step - 2) % season;
    const factor = season ? factors[place] : 1;
    const coming = season ? factors[(3 * step - 2) % season] : 1;
    const expected = level + phi * trend;
    const smoothed = alpha * (fed / factor) + (1 - alpha) * expected;
    trend = beta * (smoothed - level) + (1 - beta) * phi * trend;
    level = smoothed;
    if (season) factors[place] = gamma * (fed / expected) + (1 - gamma) * factor;
    series[step] = (level + reach * trend) * coming;
    // Departure: phi counts twice, so step t reaches phi + (phi + phi^2 + ... + phi^(t - 1)) trends ahead.
    reach += powers[step];
  }
  return series;
}

/** From the 0th. Each is a product of repeated squares, which rounds as the reference does. */
function fillWithPowers(powers: Float64Array, base: number): void {
  powers[0] = 1;
  for (let known = 1, square = base; known < powers.length; known *= 2, square *= square) {
    for (let lower = 0; lower < known && known + lower < powers.length; lower++)
      powers[known + lower] = powers[lower] * square;
  }
}

/** The search knows no bounds, so a weight gets them when it is used. */
function weight(coordinate: number): number {
  return Math.min(Math.max(coordinate, 0), 1);
}

function squaredError(series: Float64Array, observed: Observations): number {
  let total = 0;
  for (let step = 0; step < observed.length; step++) {
    const value = observed[step];
    if (value !== null) total += (series[step] - value) * (series[step] - value);
  }
  return total;
}
