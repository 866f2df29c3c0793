// At the ends of the range of floats, these give what the reference gives on x86-64.

const LEAST_NORMAL = 2 ** -1022;

/** It overflows from 709.44, where the nearest power of two does, and not from 709.78. */
export function exponential(value: number): number {
  return value * Math.LOG2E >= 1023.5 ? Number.POSITIVE_INFINITY : Math.exp(value);
}

/** A subnormal is read as though it had the leading 1 of other floats. */
export function logarithm(value: number): number {
  return value > 0 && value < LEAST_NORMAL ? Math.log(value + LEAST_NORMAL) - Math.LN2 : Math.log(value);
}
