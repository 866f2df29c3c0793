// Cephes gives orders 0 and 1. Higher ones follow from f(n + 1) = 2n / x * f(n) - f(n - 1), run in the
// direction in which errors shrink: upwards, except for J where the order is above the argument.
import { define } from "../../interpreter/define.js";
import { cephes } from "./cephes.js";
import { passNull, unary } from "./floatFunction.js";

export const j0 = unary((value) => firstKind(0, value), "The Bessel function of the first kind, of order 0.");
export const j1 = unary((value) => firstKind(1, value), "The Bessel function of the first kind, of order 1.");
export const y0 = unary((value) => secondKind(0, value), "The Bessel function of the second kind, of order 0.");
export const y1 = unary((value) => secondKind(1, value), "The Bessel function of the second kind, of order 1.");

export const jn = define({
  signature: "(n: int, x: float) => float",
  summary: "The Bessel function of the first kind, of order n.",
  onMismatch: passNull,
  call: ({ n, x }) => firstKind(Number(n), x),
});

export const yn = define({
  signature: "(n: int, x: float) => float",
  summary: "The Bessel function of the second kind, of order n.",
  onMismatch: passNull,
  call: ({ n, x }) => secondKind(Number(n), x),
});

function firstKind(order: number, value: number): number {
  if (Number.isNaN(value)) return value;
  if (!Number.isFinite(value) || (value === 0 && order !== 0)) return 0;
  if (order < 0) return firstKind(-order, -value);
  if (value < 0) return parity(order) * firstKind(order, -value);
  const [zeroth, first] = [cephes().j0(value), cephes().j1(value)];
  return order <= Math.max(value, 1)
    ? recurUpwards(order, value, zeroth, first)
    : recurDownwards(order, value, zeroth, first);
}

function secondKind(order: number, value: number): number {
  if (!(value >= 0)) return Number.NaN;
  if (value === Number.POSITIVE_INFINITY) return 0;
  if (order < 0) return parity(order) * secondKind(-order, value);
  if (value === 0) return Number.NEGATIVE_INFINITY;
  return recurUpwards(order, value, cephes().y0(value), cephes().y1(value));
}

function parity(order: number): number {
  return order % 2 === 0 ? 1 : -1;
}

function recurUpwards(order: number, value: number, zeroth: number, first: number): number {
  if (order === 0) return zeroth;
  let [below, current] = [zeroth, first];
  for (let step = 1; step < order && Number.isFinite(current); step++) {
    [below, current] = [current, ((2 * step) / value) * current - below];
  }
  return current;
}

/** Miller's method: start anywhere far enough above the order, and scale by a value that is known. */
function recurDownwards(order: number, value: number, zeroth: number, first: number): number {
  // J is below (e x / 2n) ^ n.
  if (order * Math.log((Math.E * value) / (2 * order)) < -746) return 0;
  let product = 1;
  /** J(step) / J(step - 1). */
  let ratio = 0;
  for (let step = order + 20 + Math.ceil(10 * Math.cbrt(order)); step >= 2; step--) {
    ratio = value / (2 * step - value * ratio);
    if (step <= order) product *= ratio;
  }
  // The two are never near zero together, and the larger has the more correct digits.
  return product * (Math.abs(first) > Math.abs(zeroth) ? first : (zeroth * value) / (2 - value * ratio));
}
