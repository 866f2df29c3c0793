import { define } from "../../interpreter/define.js";
import { FluxRecord } from "../../values/record.js";
import { exponential } from "./exponential.js";
import { passNull, refuseNull, unary } from "./floatFunction.js";

export const sin = unary(Math.sin, "The sine of an angle in radians.");
export const cos = unary(Math.cos, "The cosine of an angle in radians.");
export const tan = unary(Math.tan, "The tangent of an angle in radians.");
export const asin = unary(arcsine, "The arcsine, in radians.");
export const acos = unary((value) => Math.PI / 2 - arcsine(value), "The arccosine, in radians.");
export const atan = unary(Math.atan, "The arctangent, in radians.");
export const sinh = unary((value) => overflowing(Math.sinh(value), value), "The hyperbolic sine.");
export const cosh = unary((value) => overflowing(Math.cosh(value), value), "The hyperbolic cosine.");
export const tanh = unary(Math.tanh, "The hyperbolic tangent.");
export const asinh = unary(Math.asinh, "The inverse hyperbolic sine.");
export const acosh = unary(Math.acosh, "The inverse hyperbolic cosine.");
export const atanh = unary(Math.atanh, "The inverse hyperbolic tangent.");

export const atan2 = define({
  signature: "(y: float, x: float) => float",
  summary: "The angle of the point (x, y), in radians.",
  onMismatch: passNull("float"),
  call: ({ y, x }) => Math.atan2(y, x),
});

export const sincos = define({
  signature: "(x: float) => {cos: float, sin: float}",
  summary: "The sine and the cosine of an angle in radians.",
  onMismatch: refuseNull("sincos"),
  call: ({ x }) => FluxRecord.of({ sin: Math.sin(x), cos: Math.cos(x) }),
});

/** The reference halves an exponential, so it overflows where that does. */
function overflowing(result: number, argument: number): number {
  return Number.isFinite(exponential(Math.abs(argument))) ? result : result * Number.POSITIVE_INFINITY;
}

/** By way of the other side of the triangle. That loses digits near ±1, and the reference loses the same ones. */
function arcsine(value: number): number {
  const size = Math.abs(value);
  const other = Math.sqrt(1 - size * size);
  return Math.sign(value) * (size > 0.7 ? Math.PI / 2 - Math.atan(other / size) : Math.atan(size / other));
}
