import type { NumericColumn } from "../shared/numericColumn.js";

/** The change at each row, with zero at the first. As in the reference, null counts as zero and integers wrap. */
export function movesOf(values: ReturnType<NumericColumn["values"]>): Float64Array {
  const moves = new Float64Array(values.length);
  if (values instanceof Float64Array) {
    for (let row = 1; row < values.length; row++) moves[row] = values[row] - values[row - 1];
    return moves;
  }
  const wrap = values instanceof BigInt64Array ? BigInt.asIntN : BigInt.asUintN;
  for (let row = 1; row < values.length; row++) moves[row] = Number(wrap(64, values[row] - values[row - 1]));
  return moves;
}

/**
 * Chande's momentum, from -100 to 100, at each row after the first period: rises less falls, as a share
 * of both. After each row, the move `lag` rows before it leaves the running totals.
 */
export function momentum(moves: Float64Array, period: number, lag = period - 1): Float64Array {
  const results = new Float64Array(Math.max(moves.length - period, 0));
  let rises = 0;
  let falls = 0;
  for (let row = 0; row < moves.length; row++) {
    if (moves[row] > 0) rises += moves[row];
    else if (moves[row] < 0) falls -= moves[row];
    if (row < period) continue;
    results[row - period] = (100 * (rises - falls)) / (rises + falls);
    const leaving = moves[row - lag];
    if (leaving > 0) rises -= leaving;
    else falls += leaving;
  }
  return results;
}

/** Kaufman's efficiency ratio, from 0 to 1, for a momentum. */
export function efficiencyOf(percentage: number): number {
  return Math.abs(percentage) / 100;
}
