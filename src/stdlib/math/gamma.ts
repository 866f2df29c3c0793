import { define } from "../../interpreter/define.js";
import { FluxRecord } from "../../values/record.js";
import { cephes } from "./cephes.js";
import { logarithm } from "./exponential.js";
import { refuseNull, unary } from "./floatFunction.js";

/** The greatest argument whose gamma is finite. */
const GREATEST = 171.6243769563027;
const TINY = 1e-17;
/** From here on, one term of Stirling's series is exact to the last digit. */
const HUGE = 1e17;

export const gamma = unary(gammaFunction, "The gamma function.");

export const lgamma = define({
  signature: "(x: float) => {lgamma: float, sign: int}",
  summary: "The natural logarithm of the size of gamma(x), and its sign.",
  onMismatch: refuseNull("lgamma"),
  call: ({ x }) => FluxRecord.of({ lgamma: logGamma(x), sign: BigInt(signOfGamma(x)) }),
});

function gammaFunction(value: number): number {
  if (Math.abs(value) < TINY) return 1 / value;
  if (value > GREATEST) return Number.POSITIVE_INFINITY;
  if (!Number.isFinite(value) || isPole(value)) return Number.NaN;
  return value < -170 ? signOfGamma(value) * Math.exp(logGamma(value)) : cephes().gamma(value);
}

function logGamma(value: number): number {
  if (!Number.isFinite(value)) return value;
  if (isPole(value)) return Number.POSITIVE_INFINITY;
  if (Math.abs(value) < TINY) return -logarithm(Math.abs(value));
  return value > HUGE ? value * (Math.log(value) - 1) : cephes().lgam(value);
}

function isPole(value: number): boolean {
  return value <= 0 && Number.isInteger(value);
}

function signOfGamma(value: number): 1 | -1 {
  return !isPole(value) && Math.floor(value) % 2 === -1 ? -1 : 1;
}
