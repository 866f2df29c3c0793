import { define } from "../../interpreter/define.js";
import { splitFloat } from "../../values/floatBits.js";
import { power } from "../../values/power.js";
import { exponential, logarithm } from "./exponential.js";
import { binary, passNull, unary } from "./floatFunction.js";

export const sqrt = unary(Math.sqrt, "The square root.");
export const cbrt = unary(Math.cbrt, "The cube root.");
export const pow = binary(power, "x to the power of y.");
export const exp = unary(exponential, "e to the power of x.");
export const exp2 = unary((value) => 2 ** value, "2 to the power of x.");
export const expm1 = unary(Math.expm1, "e to the power of x, less 1, without losing digits near 0.");
export const log = unary(logarithm, "The natural logarithm.");
export const log1p = unary(Math.log1p, "The natural logarithm of 1 + x, without losing digits near 0.");
// The last digit shows once a result is rounded down: for 1e15 the reference gives 14.999999999999998.
export const log10 = unary((value) => logarithm(value) * Math.LOG10E, "The decimal logarithm.");
export const log2 = unary(binaryLogarithm, "The binary logarithm.");

export const pow10 = define({
  signature: "(n: int) => float",
  summary: "10 to the power of n.",
  onMismatch: passNull("float"),
  call: ({ n }) => powerOfTen(Number(n)),
});

export const hypot = define({
  signature: "(p: float, q: float) => float",
  summary: "The square root of p² + q², with no overflow on the way.",
  onMismatch: passNull("float"),
  call({ p, q }) {
    const longer = Math.max(Math.abs(p), Math.abs(q));
    if (longer === 0 || !Number.isFinite(longer)) return Math.hypot(p, q);
    const ratio = Math.min(Math.abs(p), Math.abs(q)) / longer;
    return longer * Math.sqrt(1 + ratio * ratio);
  },
});

function binaryLogarithm(value: number): number {
  const [fraction, exponent] = splitFloat(value);
  return fraction === 0.5 ? exponent - 1 : exponent + Math.log(fraction) * Math.LOG2E;
}

/** Two exact literals, one of them a multiple of 32 digits long, which is how the reference rounds. */
function powerOfTen(exponent: number): number {
  if (exponent > 308) return Number.POSITIVE_INFINITY;
  if (exponent < -323) return 0;
  const rest = Math.abs(exponent % 32);
  const [coarse, fine] = [Number(`1e${exponent - (exponent % 32)}`), Number(`1e${rest}`)];
  return exponent < 0 ? coarse / fine : coarse * fine;
}
