// Dunning's merging t-digest. Values wait in a buffer; when it fills, they are sorted together with the
// centroids so far, and neighbours are merged for as long as a centroid spans at most one unit of an
// arcsine scale, which keeps centroids small near both ends. The buffer's size and the interpolation
// are the reference's, so that the estimates are too.

const BUFFER_PER_COMPRESSION = 8;

interface Centroids {
  readonly means: number[];
  readonly weights: number[];
}

/** Estimates a quantile, ignoring NaN. A greater compression keeps more centroids. */
export function estimateQuantile(values: Float64Array, quantile: number, compression: number): number {
  const numbers = values.filter((value) => !Number.isNaN(value));
  const batchSize = BUFFER_PER_COMPRESSION * Math.ceil(compression) + 1;
  let digest: Centroids = { means: [], weights: [] };
  let least = Number.MAX_VALUE;
  let greatest = -Number.MAX_VALUE;
  for (let start = 0; start < numbers.length; start += batchSize) {
    const batch = numbers.subarray(start, start + batchSize).sort();
    digest = compress(interleave(digest, batch), start + batch.length, compression);
    least = Math.min(least, digest.means[0]);
    greatest = Math.max(greatest, digest.means[digest.means.length - 1]);
  }
  if (digest.means.length < 2) return digest.means[0] ?? Number.NaN;
  return valueAtRank(digest, quantile * numbers.length, least, greatest);
}

function interleave({ means, weights }: Centroids, sorted: Float64Array): Centroids {
  const all: Centroids = { means: [], weights: [] };
  let [centroid, value] = [0, 0];
  while (centroid < means.length || value < sorted.length) {
    const takesCentroid = value === sorted.length || means[centroid] < sorted[value];
    all.weights.push(takesCentroid ? weights[centroid] : 1);
    all.means.push(takesCentroid ? means[centroid++] : sorted[value++]);
  }
  return all;
}

function compress(all: Centroids, total: number, compression: number): Centroids {
  const scaleOf = (share: number): number => (compression * (Math.asin(2 * share - 1) + Math.PI / 2)) / Math.PI;
  const shareOf = (scale: number): number =>
    (Math.sin((Math.min(scale, compression) * Math.PI) / compression - Math.PI / 2) + 1) / 2;
  const means: number[] = [];
  const weights: number[] = [];
  let passed = 0;
  let limit = 0;
  for (let i = 0; i < all.means.length; i++) {
    const weight = all.weights[i];
    if (passed + weight <= limit) {
      const open = means.length - 1;
      weights[open] += weight;
      means[open] += (weight * (all.means[i] - means[open])) / weights[open];
    } else {
      limit = total * shareOf(scaleOf(passed / total) + 1);
      means.push(all.means[i]);
      weights.push(weight);
    }
    passed += weight;
  }
  return { means, weights };
}

/** Interpolates between the middles of the two centroids around a rank. */
function valueAtRank({ means, weights }: Centroids, rank: number, least: number, greatest: number): number {
  let middle = weights[0] / 2;
  if (rank <= middle) return least + ((2 * rank) / weights[0]) * (means[0] - least);
  for (let i = 1; i < means.length; i++) {
    const next = middle + (weights[i - 1] + weights[i]) / 2;
    if (rank <= next) return blend(means[i - 1], next - rank, means[i], rank - middle);
    middle = next;
  }
  const halfWeight = weights[weights.length - 1] / 2;
  const overshoot = rank - (middle + halfWeight) - halfWeight;
  return blend(means[means.length - 1], overshoot, greatest, halfWeight - overshoot);
}

/** A weighted mean that never leaves the interval between the two values. */
function blend(one: number, oneWeight: number, other: number, otherWeight: number): number {
  const mean = (one * oneWeight + other * otherWeight) / (oneWeight + otherWeight);
  const [low, high] = one <= other ? [one, other] : [other, one];
  if (low === Number.POSITIVE_INFINITY) return low;
  return Math.max(low, high === Number.NEGATIVE_INFINITY ? high : Math.min(mean, high));
}
