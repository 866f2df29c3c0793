// Ramer, Douglas and Peucker's simplification: join the ends of a stretch, find the point farthest from
// that chord, and if it is far enough, keep it and do the same on both sides of it.

/** Times are nanoseconds as floats. */
export interface Curve {
  readonly times: Float64Array;
  readonly values: Float64Array;
}

/** The least distance at which a point is kept, for a chord of the given width and rise. */
export type Tolerance = (width: number, rise: number) => number;

/** How far each kept point was from its chord. The ends get infinity, and points that are dropped get 0. */
export function weighPoints(curve: Curve, tolerance: Tolerance): Float64Array {
  const { times, values } = curve;
  const weights = new Float64Array(times.length);
  const stretches = [[0, times.length - 1]];
  for (let stretch = stretches.pop(); stretch; stretch = stretches.pop()) {
    const [first, last] = stretch;
    const [row, distance] = farthestPoint(curve, first, last);
    if (distance > 0 && distance >= tolerance(times[last] - times[first], values[last] - values[first])) {
      weights[row] = distance;
      stretches.push([first, row], [row, last]);
    }
  }
  return weights.fill(Number.POSITIVE_INFINITY, 0, 1).fill(Number.POSITIVE_INFINITY, -1);
}

/** Prasad's bound on how far rounding to a grid of unit squares can move a point from a chord. */
export function griddingError(width: number, rise: number): number {
  const length = Math.sqrt(width * width + rise * rise);
  const angle = width === 0 ? 0 : Math.atan(rise / width);
  const skew = (Math.abs(Math.sin(angle)) + Math.abs(Math.cos(angle))) / length;
  return length * Math.atan(skew * (1 - skew + skew * skew));
}

function farthestPoint({ times, values }: Curve, first: number, last: number): [row: number, distance: number] {
  // Measuring from the first point would lose fewer digits, but near ties must fall as they do in the reference.
  const fall = values[first] - values[last];
  const width = times[last] - times[first];
  const offset = times[first] * values[last] - times[last] * values[first];
  const length = Math.sqrt(fall * fall + width * width);
  let [farthest, greatest] = [first, 0];
  for (let row = first + 1; row < last; row++) {
    const distance = Math.abs(fall * times[row] + width * values[row] + offset) / length;
    if (distance > greatest) [farthest, greatest] = [row, distance];
  }
  return [farthest, greatest];
}
