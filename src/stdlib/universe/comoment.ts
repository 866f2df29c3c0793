/** The sum of the products of two series' deviations from their means, by Welford's one-pass method. */
export function comoment(left: Float64Array, right: Float64Array): number {
  let leftMean = 0;
  let rightMean = 0;
  let total = 0;
  for (let row = 0; row < left.length; row++) {
    const deviation = left[row] - leftMean;
    leftMean += deviation / (row + 1);
    rightMean += (right[row] - rightMean) / (row + 1);
    total += deviation * (right[row] - rightMean);
  }
  return total;
}
