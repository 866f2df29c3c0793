import { define } from "../../interpreter/define.js";
import { FluxRecord } from "../../values/record.js";
import { binary, refuseNull, unary } from "./floatFunction.js";

export const sin = unary(Math.sin, "The sine of an angle in radians.");
export const cos = unary(Math.cos, "The cosine of an angle in radians.");
export const tan = unary(Math.tan, "The tangent of an angle in radians.");
export const asin = unary(arcsine, "The arcsine, in radians.");
export const acos = unary((value) => Math.PI / 2 - arcsine(value), "The arccosine, in radians.");
export const atan = unary(Math.atan, "The arctangent, in radians.");
export const atan2 = binary((run, rise) => Math.atan2(rise, run), "The angle of the point (x, y), in radians.");
export const sinh = unary(Math.sinh, "The hyperbolic sine.");
export const cosh = unary(Math.cosh, "The hyperbolic cosine.");
export const tanh = unary(Math.tanh, "The hyperbolic tangent.");
export const asinh = unary(Math.asinh, "The inverse hyperbolic sine.");
export const acosh = unary(Math.acosh, "The inverse hyperbolic cosine.");
export const atanh = unary(Math.atanh, "The inverse hyperbolic tangent.");

export const sincos = define({
  signature: "(x: float) => {cos: float, sin: float}",
  summary: "The sine and the cosine of an angle in radians.",
  onMismatch: refuseNull("sincos"),
  call: ({ x }) => FluxRecord.of({ sin: Math.sin(x), cos: Math.cos(x) }),
});

/** By way of the other side of the triangle. That loses digits near ±1, and the reference loses the same ones. */
function arcsine(value: number): number {
  const size = Math.abs(value);
  const other = Math.sqrt(1 - size * size);
  return Math.sign(value) * (size > 0.7 ? Math.PI / 2 - Math.atan(other / size) : Math.atan(size / other));
}
