import { cephes } from "./cephes.js";
import { unary } from "./floatFunction.js";

const SQRT_PI = Math.sqrt(Math.PI);
/** From here on, erf is 1 to the last digit. */
const SATURATED = 6;
/** Cephes gives up a little past this, where erfc is about 1e-296. */
const FAR_TAIL = 26;

export const erf = unary(errorFunction, "The error function.");
export const erfc = unary(complement, "1 - erf(x), without losing digits for large x.");
export const erfinv = unary(inverse, "The inverse of the error function.");
export const erfcinv = unary((value) => inverse(1 - value), "The inverse of erfc.");

function errorFunction(value: number): number {
  return Math.abs(value) < SATURATED ? cephes().erf(value) : Math.sign(value);
}

function complement(value: number): number {
  if (Number.isNaN(value) || value <= -SATURATED) return 1 - Math.sign(value);
  if (value < FAR_TAIL) return cephes().erfc(value);
  // The asymptotic series, whose next term is below 1e-15 here.
  const step = 1 / (2 * value * value);
  const series = 1 - step * (1 - 3 * step * (1 - 5 * step * (1 - 7 * step * (1 - 9 * step))));
  return (series / (value * SQRT_PI)) * Math.exp(-value * value);
}

function inverse(value: number): number {
  const size = Math.abs(value);
  if (!(size < 1)) return size === 1 ? value * Number.POSITIVE_INFINITY : Number.NaN;
  const estimate = Math.abs(cephes().ndtri((1 - size) / 2)) / Math.SQRT2;
  // Near zero `1 - size` has lost digits, which one step of Newton's method restores.
  const correction = size < 0.5 ? ((cephes().erf(estimate) - size) * SQRT_PI * Math.exp(estimate ** 2)) / 2 : 0;
  return Math.sign(value) * (estimate - correction);
}
