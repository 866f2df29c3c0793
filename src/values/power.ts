/** IEEE 754's power. JavaScript's gives NaN for 1 to a NaN, and for ±1 to an infinity. */
export function power(base: number, exponent: number): number {
  if (base === 1 || (base === -1 && Math.abs(exponent) === Number.POSITIVE_INFINITY)) return 1;
  return base ** exponent;
}
