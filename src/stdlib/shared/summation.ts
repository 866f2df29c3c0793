const LANES = 32;
const lanes = new Float64Array(LANES);

/** Adds from left to right. */
export function sumInOrder(values: Float64Array, start: number, end: number, initial = 0): number {
  let total = initial;
  for (let row = start; row < end; row++) total += values[row];
  return total;
}

/**
 * Adds in the order of the reference's vector instructions, which decides the last digits: 32 running
 * totals over the whole blocks, folded in halves, and then the remaining values one by one.
 */
export function sumInLanes(values: Float64Array, start: number, end: number): number {
  const blocksEnd = end - ((end - start) % LANES);
  if (blocksEnd === start) return sumInOrder(values, start, end);
  lanes.fill(0);
  for (let block = start; block < blocksEnd; block += LANES)
    for (let lane = 0; lane < LANES; lane++) lanes[lane] += values[block + lane];
  for (let half = LANES / 2; half >= 1; half /= 2)
    for (let lane = 0; lane < half; lane++) lanes[lane] += lanes[lane + half];
  return sumInOrder(values, blocksEnd, end, lanes[0]);
}

/** Wraps at 64 bits. */
export function sumIntegers(values: BigInt64Array | BigUint64Array, start: number, end: number): bigint {
  let total = 0n;
  for (let row = start; row < end; row++) total = BigInt.asIntN(64, total + values[row]);
  return values instanceof BigUint64Array ? BigInt.asUintN(64, total) : total;
}
